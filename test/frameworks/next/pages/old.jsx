import Head from 'next/head';
import Badge from 'b:Badge';
import Button from 'b:Button m:theme=action';

export const getServerSideProps = () => ({ props: {} });

export default function Old() {
  return (
    <main>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <Button id="old" theme="action" />
      <Badge>old</Badge>
    </main>
  );
}

import Below from 'b:Feed below';

export default async function Feed() {
  return (
    <section id="feed" title={await 'brand'}>
      <Below />
    </section>
  );
}

import { Bem } from 'bem-strata';
import Badge from 'b:Badge';
import Button, { SIZES } from 'b:Button m:theme=action m:size=l';
import Feed from 'b:Feed';
import Note from 'b:Note';
import Price from 'b:Price';
import 'b:Ink t:css';
import motto from './motto.txt';

function firstSize() {
  try {
    return SIZES[0];
  } catch (error) {
    return error.message;
  }
}

export default function Home() {
  return (
    <main>
      <Button id="home" theme="action" size="l" />
      <Badge>{motto}</Badge>
      <Feed />
      <Price />
      <Note>note</Note>
      <Bem block="Ink">{firstSize()}</Bem>
    </main>
  );
}

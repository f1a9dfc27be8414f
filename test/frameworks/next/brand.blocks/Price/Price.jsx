import 'server-only';
import Below from 'b:Price below';

export default async function Price() {
  return <Below>{await 42}</Below>;
}

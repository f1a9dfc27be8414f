import { readFile } from 'node:fs/promises';
import { cn } from 'bem-strata';

export default async function Feed() {
  const { name } = JSON.parse(await readFile('package.json', 'utf8'));
  return <p className={cn('Feed')({ fresh: true })}>{name}</p>;
}

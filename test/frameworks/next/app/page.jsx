'use client';
import { decl } from 'bem-strata';

const Button = decl({ block: 'Button', tag: 'button' }).applyDecls();

export default function Page() {
  return <Button>Save</Button>;
}

// Without `forward`: `attrs` names each prop, and the ref comes under another name.
import { decl } from 'bem-strata';

const Button = decl({
  block: 'Button',
  tag: 'button',
  attrs: ({ title, disabled, onClick, innerRef }) => ({ type: 'button', title, disabled, onClick, ref: innerRef }),
  mods: ({ look }) => ({ look }),
}).applyDecls();

export const Item = ({ row }) => (
  <li>
    <Button innerRef={row.ref} look={row.size} title={row.label} disabled={row.disabled} onClick={row.onClick}>
      {row.label}
    </Button>
  </li>
);

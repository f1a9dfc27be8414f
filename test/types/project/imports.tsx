import { decl, type Imported } from 'bem-strata';
import { createRef, type ComponentProps } from 'react';
import Badge from 'b:Badge';
import Button from 'b:Button m:size=s|l m:type=link m:theme=action';
import Reversed from 'b:Button m:size=l|s';
import Leaf from 'b:Leaf';
import Legacy from 'b:Legacy';
import plain from 'b:Plain';
import Tree from 'b:Tree';
import { is } from './is.js';

declare const size: 's' | 'l';
declare const props: ComponentProps<typeof Reversed>;
declare const Numbered: Imported<[], [], { columns: '2' | '3'; flag: true }>;
const button = createRef<InstanceType<typeof Button>>();
const Heir = decl(Legacy, { block: 'Heir', cls: ({ id }: { id: string }) => id }).applyDecls();

export const uses = [
  <Button label="a" size={size} theme="action" ref={button} />,
  <Button label="a" type="link" href="/" />,
  <Reversed label="a" size={size} />,
  is<'s' | 'l' | undefined>()(props.size),
  is<string | undefined>()(button.current?.press()),
  is<number>()(Button.gap),
  <Button label="a" size="m" />, // ✗ Type '"m"' is not assignable to type '"…" | "…" | undefined'
  <Button label="a" theme="clear" />, // ✗ Type '"clear"' is not assignable to type '"action"'
  <Button label="a" tabindex={1} />, // ✗ Did you mean 'tabIndex'?
  <Button size="s" />, // ✗ Property 'label' is missing in type '{ size: "s"; }'
  <Reversed label="a" href="/" />, // ✗ Property 'href' does not exist
  <Button label="a" tooltip="b" />, // ✗ touch: Property 'tooltip' does not exist
  <Button label="a" ripple />, // ✗ desktop: Property 'ripple' does not exist

  <Badge className="a">b</Badge>,
  <Badge tone="a" />, // ✗ Property 'tone' does not exist
  <Numbered columns={2} flag={false} />,
  <Numbered columns="4" />, // ✗ Type '"4"' is not assignable

  <Legacy anything={1}>a</Legacy>,
  <Legacy tone={1} />, // ✗ desktop: Type 'number' is not assignable to type 'string'
  is<unknown>()(Legacy.anything),
  <Heir id="a" anything />,
  <Heir anything />, // ✗ Property 'id' is missing

  plain.columns, // ✗ touch: Property 'columns' does not exist
  plain.rows, // ✗ desktop: Property 'rows' does not exist

  <Tree depth="1" />, // ✗ Type 'string' is not assignable to type 'number'
  <Leaf text={1} />, // ✗ Type 'number' is not assignable to type 'string'
];

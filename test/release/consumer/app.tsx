import { decl, type PropsOf } from 'bem-strata';
import Button from 'b:Button m:type=link';
import Counter from 'b:Counter';
import Price from 'b:Price';
import * as kit from 'released-kit/index.js';

export const accepted = [
  <Button label="Save" />,
  <Button label="Save" tabIndex={1} disabled type="link" href="/" />,
  <Counter start={1} hint="Weight" />,
  <Price cents={250} />,
  <kit.Price cents={250} />,
  <kit.Menu items={['Tea']} />,
  <kit.Select open disabled />,
  <kit.Bem block="menu" tag="a" attrs={{ href: '/' }} />,
  kit.menuClass('Item').trim(),
];

export const refused = [
  // @ts-expect-error The label is required.
  <Button />,
  // @ts-expect-error The modifier has no such value.
  <Button label="Save" type="submit" />,
  // @ts-expect-error The modifier's prop is a string.
  <Button label="Save" type="link" href={1} />,
  // @ts-expect-error The base's prop is a boolean.
  <Button label="Save" disabled="yes" />,
  // @ts-expect-error The hook's prop is a number.
  <Counter start="1" />,
  // @ts-expect-error The wrapper supplies the text.
  <Price cents={250} text="2.50" />,
  // @ts-expect-error The wrapper's prop is required.
  <kit.Price />,
  // @ts-expect-error The items are strings.
  <kit.Menu items={[1]} />,
  // @ts-expect-error The second base's prop is required.
  <kit.Select disabled />,
  // @ts-expect-error No HTML element has this name.
  <kit.Bem block="menu" tag="anchor" />,
];

export function press(button: InstanceType<typeof Button>, props: PropsOf<typeof Button>): string {
  // @ts-expect-error The method takes a number.
  button.press('twice');
  // @ts-expect-error The state holds a number.
  button.state.presses.trim();
  // @ts-expect-error The static is a string.
  Button.role.toFixed();
  button.press(button.state.presses + props.tabIndex);
  return Button.role.trim();
}

const Switch = decl(kit.Control, { block: 'Switch' }).applyDecls();
const Tabs = kit.store.decl({ block: 'tabs', content: ({ active }: { active: number }) => active }).applyDecls();

export const declaredToday = [
  <Switch disabled />,
  <Tabs active={1} />,
  // @ts-expect-error The released base's prop is a boolean.
  <Switch disabled="yes" />,
  // @ts-expect-error The released store infers props.
  <Tabs active="1" />,
];

import { decl, declMod, forward, type Above, type Imported } from 'bem-strata';
import { createRef, forwardRef, memo, type ComponentProps, type ComponentRef, type ComponentType } from 'react';
import { is } from './is.js';

const button = decl({ block: 'Button', tag: 'button' }, { ownProps: ['color'], gap: 8 }, forward);
const Button = button.applyDecls();
<Button type="submit" ref={createRef<HTMLButtonElement>()} mix={{ block: 'Card' }} aria-label="Save" />;
<Button onClick={(event) => is<EventTarget & HTMLButtonElement>()(event.currentTarget)} />;
<Button ref={(node) => void is<HTMLButtonElement | null>()(node)} />;
<Button href="/" />; // ✗ Property 'href' does not exist
<Button type="link" />; // ✗ Type '"link"' is not assignable
<Button ref={createRef<HTMLInputElement>()} />; // ✗ HTMLInputElement
is<number>()(Button.gap);
is<HTMLButtonElement>()(null! as ComponentRef<typeof Button>);
is<boolean | undefined>()(null! as ComponentProps<typeof Button>['disabled']);

// Own props win over native ones, and `forward` may stand in the place of the statics.
const Field = decl(
  {
    block: 'Field',
    tag: 'input',
    state: { touched: false },
    attrs({ onChange }: { size?: 's' | 'l'; onChange(value: string): void }) {
      return { onBlur: () => this.setState({ touched: true }), onReset: () => onChange('') };
    },
  },
  forward,
).applyDecls();
<Field size="s" placeholder="Name" onChange={(value) => is<string>()(value)} ref={createRef<HTMLInputElement>()} />;
<Field size={3} onChange={() => {}} />; // ✗ Type '…' is not assignable
<Field />; // ✗ Property 'onChange' is missing

const Box = decl({ block: 'Box' }, forward).applyDecls();
<Box id="a" ref={(node) => void is<HTMLDivElement | null>()(node)} />;
const Custom = decl({ block: 'Custom', tag: 'x-custom' }, forward).applyDecls();
<Custom id="a" ref={(node) => void is<HTMLElement | null>()(node)} />;
const Either = decl({ block: 'Either', tag: ({ to }: { to?: string }) => (to ? 'a' : 'button') }, forward).applyDecls();
<Either target="_blank" onClick={(event) => event.preventDefault()} ref={createRef<HTMLAnchorElement>()} />;
<Either rows={2} />; // ✗ Property 'rows' does not exist

// A component in `tag` gives its props, less those that `attrs` supplies.
const Plain = (props: { to: string; tone: 'light' | 'dark' }) => props.to;
const Link = decl({ block: 'Link', tag: () => Plain, attrs: { tone: 'dark' } }, forward).applyDecls();
<Link to="/" />;
<Link tone="light" />; // ✗ Property 'to' is missing
<Link to="/" id="a" />; // ✗ Property 'id' does not exist
const Editor = forwardRef<{ clear(): void }, { rows: number }>(() => null);
const Note = decl({ block: 'Note', tag: Editor }, forward).applyDecls();
<Note rows={2} ref={(editor) => editor?.clear()} />;
const Submit = decl({ block: 'Submit', tag: Button }, forward).applyDecls();
<Submit form="a" ref={(node) => void is<HTMLButtonElement | null>()(node)} />;

// The topmost layer's tag counts, with `Above` or without it.
const above = decl({
  block: 'Button' as Above<typeof button>,
  tag: 'a',
  mods: ({ wide }: { wide?: boolean }) => ({ wide }),
});
const Anchor = above.applyDecls();
<Anchor wide href="/" ref={(node) => void is<HTMLAnchorElement | null>()(node)} />;
const area = decl({ block: 'Button', tag: 'textarea' }, { rows: 2 });
declare const Area: Imported<[{ default: typeof button }, { default: typeof area }]>;
<Area cols={Area.rows + Area.gap} ref={createRef<HTMLTextAreaElement>()} />;
<Area formAction="/" />; // ✗ Property 'formAction' does not exist

// A modifier adds its values to the native ones, and the props of its tag.
const link = declMod({ type: 'link' }, { block: 'Button', tag: 'a' });
declare const Linked: Imported<[{ default: typeof button }], [{ default: typeof link }]>;
<Linked type="link" href="/" ref={createRef<HTMLAnchorElement>()} />;
<Linked type="submit" ref={createRef<HTMLButtonElement>()} />;
<Linked type="lnk" />; // ✗ Type '"lnk"' is not assignable

// An heir has its base's tag, and needs a `forward` of its own.
const Heir = decl(Button, { block: 'Heir' }, forward).applyDecls();
<Heir type="reset" ref={createRef<HTMLButtonElement>()} />;
const Bare = decl(Button, { block: 'Bare' }).applyDecls();
<Bare type="reset" />; // ✗ Property 'type' does not exist

// Other wrappers keep their part.
const withName =
  (Inner: ComponentType<{ name: string }>) =>
  ({ user }: { user: { name: string } }) => <Inner name={user.name} />;
const named = decl({ block: 'User', tag: 'output', content: ({ name }: { name: string }) => name }, withName);
const User = decl({ block: 'User' as Above<typeof named> }, forward).applyDecls();
<User user={{ name: 'Ann' }} htmlFor="a" ref={createRef<HTMLOutputElement>()} />;
<User user={{ name: 'Ann' }} name="Ann" />; // ✗ Property 'name' does not exist
const Over = decl({ block: 'Button' as Above<typeof button> }, (Inner) => memo(Inner)).applyDecls();
<Over type="submit" ref={createRef<HTMLButtonElement>()} />;
void Over.gap; // ✗ Property 'gap' does not exist
const Both = decl({ block: 'Both', tag: 'a' }, (Inner) => memo(forward(Inner))).applyDecls();
<Both href="/" ref={(node) => void is<HTMLAnchorElement | null>()(node)} />;

decl({ block: 'Wrong' }, { ownProps: 'color' }, forward); // ✗ readonly string[]

void [area, link, named];

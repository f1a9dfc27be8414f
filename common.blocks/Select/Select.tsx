import Bem, { decl, type Init } from 'bem-strata';
import { createRef, type ComponentProps, type ReactNode, type RefObject } from 'react';
import Button from 'b:Button m:theme=clear';
import Popup from 'b:Popup';

export interface SelectOption {
  value: string;
  text: string;
  tone: 'grey' | 'blue' | 'amber' | 'green' | 'red';
}

export interface SelectProps {
  /** The id of the button. The other ids derive from it, so the server and the browser agree on them. */
  id: string;
  label: string;
  options: readonly SelectOption[];
  value: string;
  theme?: 'clear';
  onChange(value: string): void;
}

export interface SelectState {
  opened: boolean;
}

/** Holds the choice and the button. A platform renders the options and adds the button's ARIA attributes. */
export default decl({
  block: 'Select',

  willInit(this: Init<{ state: SelectState; button: RefObject<HTMLButtonElement | null> }>) {
    this.state = { opened: false };
    this.button = createRef<HTMLButtonElement>();
  },

  mods(_props: SelectProps, { opened }: SelectState) {
    return { opened };
  },

  content({ id, label, options, value, theme }: SelectProps, { opened }: SelectState) {
    const selected = options.find((option) => option.value === value);

    return (
      <>
        <Button
          id={id}
          theme={theme}
          icon="chevron"
          mix={{ block: 'Select', elem: 'Button' }}
          {...this.getButtonAttrs()}
          onClick={() => this.toggle()}
        >
          {selected && this.renderText(selected)}
        </Button>
        {opened && (
          <Popup id={`${id}-popup`} label={label} onDismiss={() => this.close()}>
            {this.renderOptions()}
          </Popup>
        )}
      </>
    );
  },

  renderText({ text, tone }: SelectOption) {
    return (
      <>
        <Bem block="Select" elem="Dot" mods={{ tone }} tag="span" />
        {text}
      </>
    );
  },

  renderOptions: (): ReactNode => null,

  getButtonAttrs(): ComponentProps<'button'> {
    return { ref: this.button, 'aria-expanded': this.state.opened };
  },

  toggle() {
    if (this.state.opened) this.close();
    else this.open();
  },

  open() {
    // Safari does not focus a button that is clicked.
    this.button.current?.focus();
    this.setState({ opened: true });
  },

  close() {
    this.setState({ opened: false });
  },

  choose({ value }: SelectOption) {
    this.close();
    if (value !== this.props.value) this.props.onChange(value);
  },
});

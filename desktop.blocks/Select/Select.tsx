import Bem, { decl, type Above, type Init } from 'bem-strata';
import type { KeyboardEvent } from 'react';
import Icon from 'b:Button e:Icon';
import type Select from '../../common.blocks/Select/Select';

// A select-only combobox: the focus stays on the button, and the keys move the active option.
export default decl({
  block: 'Select' as Above<typeof Select>,

  willInit(this: Init<{ state: { active: number } }>, props: object) {
    this.__base(props);
    this.state = { ...this.state, active: 0 };
  },

  open() {
    this.__base();
    this.activate(this.props.options.findIndex(({ value }) => value === this.props.value));
  },

  activate(index: number) {
    this.setState({ active: Math.max(0, Math.min(index, this.props.options.length - 1)) });
  },

  getButtonAttrs() {
    const { id, label } = this.props;
    const { opened, active } = this.state;

    return {
      ...this.__base(),
      role: 'combobox',
      'aria-label': label,
      'aria-controls': opened ? `${id}-list` : undefined,
      'aria-activedescendant': opened ? `${id}-option-${active}` : undefined,
      onKeyDown: (event: KeyboardEvent) => {
        if (!event.ctrlKey && !event.metaKey && this.handleKey(event.key)) event.preventDefault();
      },
      onBlur: () => this.close(),
    };
  },

  /** Returns whether the key meant something here. */
  handleKey(key: string): boolean {
    const { options } = this.props;
    const { opened, active } = this.state;

    if (!opened) {
      const opens = key === 'ArrowDown' || key === 'ArrowUp';
      if (opens) this.open();
      return opens;
    }

    const typed = options.findIndex(({ text }) => text[0]?.toLowerCase() === key.toLowerCase());

    if (key === 'ArrowDown') this.activate(active + 1);
    else if (key === 'ArrowUp') this.activate(active - 1);
    else if (key === 'Home') this.activate(0);
    else if (key === 'End') this.activate(options.length - 1);
    else if (key === 'Enter' || key === ' ') this.choose(options[active]);
    else if (key === 'Escape') this.close();
    else if (typed !== -1) this.activate(typed);
    else return false;
    return true;
  },

  renderOptions() {
    const { id, label, options, value } = this.props;

    return (
      <Bem block="Select" elem="List" id={`${id}-list`} role="listbox" aria-label={label}>
        {options.map((option, index) => (
          <Bem
            key={option.value}
            block="Select"
            elem="Option"
            mods={{ active: index === this.state.active }}
            id={`${id}-option-${index}`}
            role="option"
            aria-selected={option.value === value}
            onMouseMove={() => this.activate(index)}
            onClick={() => this.choose(option)}
          >
            {this.renderText(option)}
            {option.value === value && <Icon name="check" mix={{ block: 'Select', elem: 'Check' }} />}
          </Bem>
        ))}
      </Bem>
    );
  },
});

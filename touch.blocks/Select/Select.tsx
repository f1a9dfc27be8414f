import Bem, { decl, type Above } from 'bem-strata';
import Button from 'b:Button m:theme=clear';
import type Select from '../../common.blocks/Select/Select';

// The options are large buttons in a sheet.
export default decl({
  block: 'Select' as Above<typeof Select>,

  getButtonAttrs() {
    const { label, options, value } = this.props;
    const text = options.find((option) => option.value === value)?.text;

    return { ...this.__base(), 'aria-haspopup': 'dialog', 'aria-label': text ? `${label}: ${text}` : label };
  },

  renderOptions() {
    return (
      <Bem block="Select" elem="Choices">
        {this.props.options.map((option) => {
          const chosen = option.value === this.props.value;

          return (
            <Button
              key={option.value}
              theme="clear"
              icon={chosen ? 'check' : undefined}
              mix={{ block: 'Select', elem: 'Choice', mods: { chosen } }}
              aria-current={chosen}
              onClick={() => this.choose(option)}
            >
              {this.renderText(option)}
            </Button>
          );
        })}
      </Bem>
    );
  },
});

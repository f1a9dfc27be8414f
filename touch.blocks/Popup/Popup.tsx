import Bem, { decl, type Above } from 'bem-strata';
import { useId } from 'react';
import Button from 'b:Button m:theme=clear';
import type Popup from '../../common.blocks/Popup/Popup';

// A bottom sheet. A modal <dialog> keeps the focus inside, closes on Escape and gives the focus back.
export default decl({
  block: 'Popup' as Above<typeof Popup>,
  tag: 'dialog',

  useHooks: () => ({ titleId: useId() }),

  didMount() {
    this.__base();
    if (this.node.current instanceof HTMLDialogElement) this.node.current.showModal();
    // Left alone, the dialog would focus its first button, which closes it.
    this.node.current?.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  },

  willUnmount() {
    this.__base();
    if (this.node.current instanceof HTMLDialogElement) this.node.current.close();
  },

  attrs(props, state) {
    return {
      ...this.__base(props, state),
      'aria-labelledby': this.hooks.titleId,
      onCancel: props.onDismiss,
      // The sheet fills the dialog, so only a tap on the backdrop has the dialog as its target.
      onClick: (event) => event.target === event.currentTarget && props.onDismiss(),
    };
  },

  content(props, state) {
    return (
      <Bem elem="Sheet">
        <Bem elem="Header">
          <Bem elem="Title" tag="h2" id={this.hooks.titleId}>
            {props.label}
          </Bem>
          <Button
            theme="clear"
            icon="close"
            label="Close"
            mix={{ block: 'Popup', elem: 'Close' }}
            onClick={props.onDismiss}
          />
        </Bem>
        {this.__base(props, state)}
      </Bem>
    );
  },
});

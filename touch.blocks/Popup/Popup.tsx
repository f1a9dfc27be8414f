import Bem, { decl } from 'bem-strata';
import type { MouseEvent } from 'react';
import Button from 'b:Button m:theme=clear';
import type { PopupProps } from '../../common.blocks/Popup/Popup';

// A bottom sheet. A modal <dialog> keeps the focus inside, closes on Escape and gives the focus back.
export default decl({
  block: 'Popup',
  tag: 'dialog',

  didMount() {
    this.__base();
    if (this.node.current instanceof HTMLDialogElement) this.node.current.showModal();
    // Left alone, the dialog would focus its first button, which closes it.
    this.node.current?.querySelector('[aria-current=true]')?.focus();
  },

  willUnmount() {
    this.__base();
    if (this.node.current instanceof HTMLDialogElement) this.node.current.close();
  },

  attrs(props: PopupProps, state: object) {
    return {
      ...this.__base(props, state),
      'aria-labelledby': `${props.id}-title`,
      onCancel: props.onDismiss,
      // The sheet fills the dialog, so only a tap on the backdrop has the dialog as its target.
      onClick: (event: MouseEvent) => event.target === event.currentTarget && props.onDismiss(),
    };
  },

  content(props: PopupProps, state: object) {
    return (
      <Bem elem="Sheet">
        <Bem elem="Header">
          <Bem elem="Title" tag="h2" id={`${props.id}-title`}>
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

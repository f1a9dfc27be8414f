import Bem, { decl, type Init } from 'bem-strata';
import { createRef, useId, type RefObject, type SyntheticEvent } from 'react';
import Button from 'b:Button m:theme=action';
import Input from 'b:Input m:invalid';
import Select from 'b:Select';
import { PRIORITIES, type Priority } from '../Board.model';

interface ComposerProps {
  onAdd(title: string, priority: Priority): void;
}

interface ComposerState {
  title: string;
  priority: Priority;
  invalid: boolean;
}

export default decl({
  block: 'Board',
  elem: 'Composer',
  tag: 'form',

  willInit(this: Init<{ state: ComposerState; input: RefObject<HTMLInputElement | null> }>) {
    this.state = { title: '', priority: 'normal', invalid: false };
    this.input = createRef<HTMLInputElement>();
  },

  useHooks: () => ({ id: useId() }),

  attrs() {
    return { onSubmit: (event) => this.submit(event) };
  },

  content(_props: ComposerProps, { title, priority, invalid }: ComposerState) {
    const { id } = this.hooks;

    return (
      <>
        <Input
          id={id}
          label="New task"
          placeholder="What needs doing?"
          value={title}
          invalid={invalid}
          errorId={`${id}-error`}
          mix={{ block: 'Board', elem: 'Input' }}
          ref={this.input}
          onChange={(event) => this.setState({ title: event.target.value, invalid: false })}
        />
        <Select
          id={`${id}-priority`}
          label="Priority"
          options={PRIORITIES}
          value={priority}
          mix={{ block: 'Board', elem: 'Priority' }}
          onChange={(value: Priority) => this.setState({ priority: value })}
        />
        <Button theme="action" type="submit">
          Add task
        </Button>
        {invalid && (
          <Bem elem="Error" tag="p" id={`${id}-error`} role="alert">
            Give the task a title first.
          </Bem>
        )}
      </>
    );
  },

  submit(event: SyntheticEvent) {
    const title = this.state.title.trim();

    event.preventDefault();
    this.setState({ title: '', invalid: title === '' });
    if (title === '') this.input.current?.focus();
    else this.props.onAdd(title, this.state.priority);
  },
});

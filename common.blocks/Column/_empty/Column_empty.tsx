import Bem, { declMod, type Above } from 'bem-strata';
import { Children } from 'react';
import type { Status } from '../../Board/Board.model';
import type Column from '../Column';

const MESSAGES: Record<Status, [title: string, hint: string]> = {
  todo: ['All planned work has started', 'Add a task to line up what comes next.'],
  doing: ['Nothing in progress', 'Change a task’s status to start on it.'],
  done: ['Nothing finished yet', 'Finished tasks collect here.'],
};

export default declMod(({ children }) => Children.count(children) === 0, {
  block: 'Column' as Above<typeof Column>,

  renderBody() {
    const [title, hint] = MESSAGES[this.props.status];

    return (
      <Bem elem="Placeholder" tag="p">
        <Bem elem="Message" tag="strong">
          {title}
        </Bem>{' '}
        {hint}
      </Bem>
    );
  },
});

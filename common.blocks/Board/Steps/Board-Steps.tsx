import Bem, { decl } from 'bem-strata';
import type { ProgressProps } from '../Progress/Board-Progress';

/** An experiment's stand-in for the progress bar: one step for each task, and a count of those left. */
export default decl({
  block: 'Board',
  elem: 'Steps',

  content({ done, total }: ProgressProps) {
    return (
      <>
        {Array.from({ length: total }, (_, index) => (
          <Bem key={index} elem="Step" mods={{ done: index < done }} aria-hidden />
        ))}
        <Bem elem="Left" tag="span">
          {done < total ? `${total - done} to go` : 'Nothing left'}
        </Bem>
      </>
    );
  },
});

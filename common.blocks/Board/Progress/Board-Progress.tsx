import Bem, { decl } from 'bem-strata';

export interface ProgressProps {
  done: number;
  total: number;
}

export default decl({
  block: 'Board',
  elem: 'Progress',

  content({ done, total }: ProgressProps) {
    return (
      <>
        {/* The text beside the bar says the same, so screen readers skip the bar. */}
        <Bem elem="Track" aria-hidden>
          <Bem elem="Bar" style={{ width: `${total && Math.round((100 * done) / total)}%` }} />
        </Bem>
        {total === 0 ? 'No tasks yet' : `${done} of ${total} done`}
      </>
    );
  },
});

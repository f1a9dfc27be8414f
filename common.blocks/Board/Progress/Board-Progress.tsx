export interface ProgressProps {
  done: number;
  total: number;
}

/** A plain function component. A level above builds on it through `below`. */
export default function Progress({ done, total }: ProgressProps) {
  return (
    <div className="Board-Progress">
      {/* The text beside the bar says the same, so screen readers skip the bar. */}
      <div className="Board-Track" aria-hidden>
        <div className="Board-Bar" style={{ width: `${total && Math.round((100 * done) / total)}%` }} />
      </div>
      {total === 0 ? 'No tasks yet' : `${done} of ${total} done`}
    </div>
  );
}

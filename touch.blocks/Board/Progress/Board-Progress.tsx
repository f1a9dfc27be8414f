import { useEffect, useRef } from 'react';
import Below, { type ProgressProps } from 'b:Board e:Progress below';

// The bar has often scrolled off a phone's screen, so a finished task can be felt too.
export default function Progress(props: ProgressProps) {
  const lastDone = useRef(props.done);

  useEffect(() => {
    // Safari has no `vibrate`.
    if (props.done > lastDone.current) navigator.vibrate?.(20);
    lastDone.current = props.done;
  }, [props.done]);

  return <Below {...props} />;
}

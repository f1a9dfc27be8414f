import { StrictMode, type ComponentProps } from 'react';
import Board from 'b:Board';

export type AppProps = ComponentProps<typeof Board>;

/** The tree that the server renders and the browser hydrates. */
export function App(props: AppProps) {
  return (
    <StrictMode>
      <Board {...props} />
    </StrictMode>
  );
}

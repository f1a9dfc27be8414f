import { StrictMode } from 'react';
import Board from 'b:Board';
import type { BoardProps } from '../common.blocks/Board/Board';

/** The tree that the server renders and the browser hydrates. */
export function App(props: BoardProps) {
  return (
    <StrictMode>
      <Board {...props} />
    </StrictMode>
  );
}

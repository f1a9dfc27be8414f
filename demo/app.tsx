import { StrictMode, type ComponentProps } from 'react';
import Board from 'b:Board';
import { EXPERIMENTS } from './experiments';

export type AppProps = ComponentProps<typeof Board> & { experiment?: string };

/** The tree that the server renders and the browser hydrates. */
export function App({ experiment = '', ...props }: AppProps) {
  const Page = EXPERIMENTS.get(experiment) ?? Board;

  return (
    <StrictMode>
      <Page {...props} />
    </StrictMode>
  );
}

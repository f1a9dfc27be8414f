// Runs before every rendering test: StrictMode is on, and any console output that a test did not ask for fails it.
import { format } from 'node:util';
import { configure } from '@testing-library/react';

configure({ reactStrictMode: true });

let logged;
let allowed;

/** Lets the current test log messages that match. Gives a function that lists those logged so far. */
globalThis.allowConsole = (pattern) => {
  allowed.push(pattern);
  return () => logged.filter((message) => pattern.test(message));
};

beforeEach(() => {
  logged = [];
  allowed = [];
  for (const level of ['warn', 'error']) {
    jest.spyOn(console, level).mockImplementation((...args) => logged.push(format(...args)));
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  expect(logged.filter((message) => !allowed.some((pattern) => pattern.test(message)))).toEqual([]);
});

import { createContext } from 'react';

export const Density = createContext('compact');

/** 1,000 form rows. Each `shift` gives every row another value. */
export const rowsAt = (shift) =>
  Array.from({ length: 1000 }, (_, id) => {
    const n = id + shift;
    return { id, label: `Field ${id}`, value: 'x'.repeat(n % 9), required: n % 2 === 0, locked: n % 5 === 0 };
  });

const SIZES = ['s', 'm', 'l'];
const onClick = () => {};

/** 1,000 actions, each with a ref. Each `shift` gives every action another size. */
export const rowsAt = (shift) =>
  Array.from({ length: 1000 }, (_, id) => {
    const n = id + shift;
    return { id, label: `Action ${id}`, size: SIZES[n % 3], disabled: n % 4 === 0, onClick, ref: { current: null } };
  });

export const STATUSES = ['new', 'open', 'done'];

/** 1,000 messages. Each `shift` gives every message other modifiers. */
export const rowsAt = (shift) =>
  Array.from({ length: 1000 }, (_, id) => {
    const n = id + shift;
    return {
      id,
      author: `User ${id}`,
      text: `What message ${id} says`,
      status: STATUSES[n % 3],
      unread: n % 2 === 0,
      online: n % 5 === 0,
    };
  });

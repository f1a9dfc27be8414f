export const THEMES = ['action', 'normal', 'clear', 'link', 'danger'];
export const SIZES = ['xs', 's', 'm', 'l'];

/** Modifiers that are declared and never active: `EXTRA_MODS` is set when the variant is built. */
export const EXTRAS = Array.from({ length: Number(process.env.EXTRA_MODS) }, (_, index) => `extra${index}`);

/** 1,000 rows with two to four active modifiers. Each `shift` gives every row other ones. */
export const rowsAt = (shift) =>
  Array.from({ length: 1000 }, (_, id) => {
    const n = id + shift;
    return {
      id,
      title: `Card ${id}`,
      text: `What card ${id} is about`,
      theme: THEMES[n % 5],
      size: SIZES[n % 4],
      disabled: n % 3 === 0,
      wide: n % 7 === 1,
      round: n % 7 === 4,
    };
  });

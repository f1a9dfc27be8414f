export default { rows: 1 };

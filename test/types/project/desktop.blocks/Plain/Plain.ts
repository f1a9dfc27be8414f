export default { columns: 2 };

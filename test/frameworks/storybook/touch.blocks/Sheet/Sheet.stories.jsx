import Sheet from 'b:Sheet';

export default { title: 'Sheet', component: Sheet };

export const Open = { args: { children: 'Open' } };

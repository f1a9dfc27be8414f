import Button from 'b:Button m:wide';

export default { title: 'Wide button', component: Button };

export const Wide = { args: { wide: true, children: 'Save' } };

import List from 'b:List m:empty m:view=grid';

export default { title: 'List', component: List, argTypes: { gap: { control: 'range' } } };

export const Own = { argTypes: { view: { control: 'select', options: ['grid', 'mine'] } } };

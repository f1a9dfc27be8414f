import Button from 'b:Button m:theme=action|clear m:size=s|l m:disabled m:icon';

export default { title: 'Button', component: Button };

export const Action = { args: { theme: 'action', children: 'Save' } };

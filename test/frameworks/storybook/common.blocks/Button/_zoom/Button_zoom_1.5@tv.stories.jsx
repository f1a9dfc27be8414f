// No tested platform has this story. Its suffix comes after a dot that is part of a number.
import Button from 'b:Button';

export default { title: 'Zoomed button', component: Button };

export const Zoomed = { args: { children: 'Save' } };

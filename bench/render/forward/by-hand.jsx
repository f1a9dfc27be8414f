import { forwardRef } from 'react';
import { itemOf } from './item.jsx';

export const Item = itemOf(
  forwardRef(({ look, ...rest }, ref) => (
    <button type="button" {...rest} ref={ref} className={`Button Button_look_${look}`} />
  )),
);

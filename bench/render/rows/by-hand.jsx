import { useContext, useState } from 'react';
import { Density } from './data.js';

function Input({ value, locked }) {
  const [focused, setFocused] = useState(false);
  let classes = 'Control Input';
  if (locked) classes += ' Control_locked';
  if (focused) classes += ' Control_focused';
  if (value.length > 5) classes += ' Input_long';
  return <input onFocus={() => setFocused(true)} value={value} readOnly className={classes} />;
}

export function Item({ row }) {
  const [touched] = useState(false);
  const classes = `Field Field_density_${useContext(Density)}${touched ? ' Field_touched' : ''}`;
  return (
    <label aria-invalid={(row.required && !row.value) || undefined} className={classes}>
      <span className={row.required ? 'Field-Label Field-Label_required' : 'Field-Label'}>{row.label}</span>
      <Input value={row.value} locked={row.locked} />
    </label>
  );
}

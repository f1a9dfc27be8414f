import { useContext, useState } from 'react';
import { cn } from '@bem-react/classname';
import { compose } from '@bem-react/core';
import { Density } from './data.js';

const [cnControl, cnInput, cnField] = [cn('Control'), cn('Input'), cn('Field')];

// `withBemMod` matches values only, so a base and a function predicate are plain higher-order components.
const withControl = (Below) =>
  function Control(props) {
    const [focused, setFocused] = useState(false);
    const className = cnControl({ locked: props.locked, focused }, [props.className]);
    return <Below {...props} className={className} onFocus={() => setFocused(true)} />;
  };
const withLong = (Below) => (props) =>
  props.value.length > 5 ? (
    <Below {...props} className={cnInput({ long: true }, [props.className])} />
  ) : (
    <Below {...props} />
  );
const withInvalid = (Below) => (props) =>
  props.row.required && !props.row.value ? <Below {...props} attrs={{ 'aria-invalid': true }} /> : <Below {...props} />;

const Input = compose(
  withControl,
  withLong,
)(({ value, onFocus, className }) => (
  <input onFocus={onFocus} value={value} readOnly className={cnInput(null, [className])} />
));

export const Item = withInvalid(function Field({ row, attrs }) {
  const [touched] = useState(false);
  return (
    <label {...attrs} className={cnField({ density: useContext(Density), touched })}>
      <span className={cnField('Label', { required: row.required })}>{row.label}</span>
      <Input value={row.value} locked={row.locked} />
    </label>
  );
});

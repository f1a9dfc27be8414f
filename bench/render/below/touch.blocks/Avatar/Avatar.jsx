import Below from 'b:Avatar below:touch';

export default function Avatar(props) {
  return (
    <a href={`#${props.row.id}`} className="Avatar-Link">
      <Below {...props} />
    </a>
  );
}

import Below from 'b:Avatar below';

export default function Avatar(props) {
  return (
    <b className="Avatar-Ring" title={props.row.status}>
      <Below {...props} />
    </b>
  );
}

import Below from 'b:List below';

export default function List(props) {
  return <Below {...props} />;
}

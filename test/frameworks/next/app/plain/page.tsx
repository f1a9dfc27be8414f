import Button from 'b:Button';

export default function Plain() {
  return <Button id="plain" />;
}

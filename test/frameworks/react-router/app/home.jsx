import Button from 'b:Button m:theme=action';
import Label from 'b:Button e:Label m:bold';

export default function Home() {
  return (
    <Button theme="action">
      <Label bold>Save</Label>
    </Button>
  );
}

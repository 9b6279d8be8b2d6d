import { Button, Checkbox } from '@fieldwright/react';
import { required } from '@fieldwright/validators';

export default function Terms() {
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <Checkbox name="terms" label="I accept the terms" rules={[required('Accept the terms to go on')]} />
      <Button type="submit">Continue</Button>
    </form>
  );
}

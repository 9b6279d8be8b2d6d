import { boolean, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function BooleanExample() {
  return <Trial validator={validator(boolean())} json={'"yes"'} />;
}

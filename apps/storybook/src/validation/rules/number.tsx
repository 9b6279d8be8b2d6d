import { number, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function NumberExample() {
  return <Trial validator={validator(number())} json={'"42"'} />;
}

import { integer, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function IntegerExample() {
  return <Trial validator={validator(integer())} json={'1.5'} />;
}

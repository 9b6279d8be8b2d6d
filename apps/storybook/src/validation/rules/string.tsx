import { string, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function StringExample() {
  return <Trial validator={validator(string())} json={'42'} />;
}

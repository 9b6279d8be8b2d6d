import { integer, min, object, required } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function ObjectExample() {
  return (
    <Trial validator={object({ name: required(), age: [integer(), min(0)] })} json={'{ "name": "", "age": -1 }'} />
  );
}

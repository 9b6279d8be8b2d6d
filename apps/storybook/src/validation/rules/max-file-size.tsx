import { maxFileSize, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function MaxFileSizeExample() {
  return (
    <Trial validator={validator(maxFileSize(5_000_000))} json={'{ "name": "scan.pdf", "type": "", "size": 7200000 }'} />
  );
}

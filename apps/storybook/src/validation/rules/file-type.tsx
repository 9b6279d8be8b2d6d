import { fileType, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function FileTypeExample() {
  return (
    <Trial
      validator={validator(fileType('.pdf, image/*'))}
      json={'{ "name": "notes.txt", "type": "text/plain", "size": 900 }'}
    />
  );
}

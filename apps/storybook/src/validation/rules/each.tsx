import { each, email, trim } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function EachExample() {
  return <Trial validator={each(trim(), email())} json={'["ada@example.com", "nope"]'} />;
}

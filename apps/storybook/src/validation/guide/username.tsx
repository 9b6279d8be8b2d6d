import { TextField } from '@fieldwright/react';
import { check, minLength, required, trim } from '@fieldwright/validators';

/** Stands in for a request. A real one would pass the `signal` of its second argument to `fetch`. */
async function isFree(name: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (name === 'offline') throw new Error('No connection');
  return name !== 'admin';
}

export default function UsernameExample() {
  return (
    <TextField
      label="Username"
      description="“admin” is taken, and “offline” cannot be checked."
      showValid
      rules={[
        trim(),
        required(),
        minLength(3),
        check(isFree, { message: 'Choose another name: this one is taken', debounce: 300 }),
      ]}
    />
  );
}

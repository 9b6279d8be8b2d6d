import { FocusGroup, useFocusState } from '@fieldwright/focus/react';
import { Button, TextField } from '@fieldwright/react';
import { email, minLength, required } from '@fieldwright/validators';
import { useState, type FormEvent } from 'react';

export default function SignUp() {
  const [focused, setFocused, refFor] = useFocusState<'name' | 'email' | 'password'>();
  const [sent, setSent] = useState(false);

  function submit(event: FormEvent) {
    event.preventDefault();
    setSent(true);
    setFocused(null);
  }

  return (
    <FocusGroup as="form" enterAdvances onSubmit={submit}>
      <TextField ref={refFor('name')} label="Name" autoComplete="name" rules={[required()]} />
      <TextField ref={refFor('email')} label="Email" type="email" autoComplete="email" rules={[required(), email()]} />
      <TextField
        ref={refFor('password')}
        label="Password"
        type="password"
        autoComplete="new-password"
        rules={[required(), minLength(8)]}
      />
      <Button type="submit">Create account</Button>
      {sent && <Button onClick={() => setFocused('email')}>Account created. Change the email?</Button>}
      <output>focused: {JSON.stringify(focused)}</output>
    </FocusGroup>
  );
}

import { Button, PasswordField, TextField } from '@fieldwright/react';

export default function SignIn() {
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <TextField label="E-mail" name="email" type="email" autoComplete="username" required />
      <PasswordField label="Password" name="password" required />
      <Button type="submit">Sign in</Button>
    </form>
  );
}

import { Checkbox, Form, PasswordField, SubmitButton, TextField, useForm } from '@fieldwright/react-hook-form';
import { check, email, minLength, password, required, sameAs, trim } from '@fieldwright/validators';
import { useState } from 'react';
import './screens.css';

interface Account {
  username: string;
  email: string;
  password: string;
  confirmation: string;
  terms: boolean;
}

/** Stands in for a request. */
const ask = <T,>(answer: T) => new Promise<T>((resolve) => setTimeout(resolve, 400, answer));
const isFree = (username: string) => ask(!['admin', 'root', 'support'].includes(username));
const focus = (element: HTMLElement | null) => element?.focus();

export default function SignUp() {
  const [created, setCreated] = useState<Account>();
  const form = useForm<Account>({
    defaultValues: { username: '', email: '', password: '', confirmation: '', terms: false },
  });
  const { control } = form;

  return (
    <div className="screen" data-width="narrow">
      <div className="screen-head">
        <div>
          <span className="screen-brand">Ledgerleaf</span>
          <h1>Create your account</h1>
          <p className="screen-note">Free for 30 days. No card needed.</p>
        </div>
      </div>
      {created ? (
        <div className="screen-card">
          <h2 tabIndex={-1} ref={focus}>
            Welcome, {created.username}
          </h2>
          <p className="screen-note">Follow the link that we sent to {created.email}.</p>
        </div>
      ) : (
        <Form
          form={form}
          className="screen-card"
          enterAdvances
          onSubmit={async (account) => setCreated(await ask(account))}
        >
          <TextField
            control={control}
            name="username"
            label="User name"
            description="Try “admin”, which is taken."
            autoComplete="username"
            case="lower"
            showValid
            rules={[
              trim(),
              required('Choose a user name'),
              minLength(3),
              check(isFree, { message: 'That name is taken', debounce: 300 }),
            ]}
          />
          <TextField
            control={control}
            name="email"
            label="Email"
            type="email"
            autoComplete="email"
            rules={[trim(), required('Enter your email address'), email()]}
          />
          <PasswordField
            control={control}
            name="password"
            label="Password"
            autoComplete="new-password"
            rules={[required('Choose a password'), password({ minLength: 10, digit: true })]}
          />
          <PasswordField
            control={control}
            name="confirmation"
            label="Confirm password"
            autoComplete="new-password"
            rules={[required('Enter the password again'), sameAs('password', 'The passwords do not match')]}
          />
          <Checkbox
            control={control}
            name="terms"
            label="I accept the terms of service"
            rules={[required('Accept the terms to go on')]}
          />
          <SubmitButton size="large">Create account</SubmitButton>
        </Form>
      )}
    </div>
  );
}

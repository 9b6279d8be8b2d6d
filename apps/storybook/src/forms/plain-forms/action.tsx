import { Button, ErrorSummary, TextField } from '@fieldwright/react';
import { minLength, required, trim, validator } from '@fieldwright/validators';
import { useActionState } from 'react';

const username = validator(trim(), required(), minLength(3));

interface Outcome {
  errors?: { username?: string };
  claimed?: string;
}

/** In an app this is a server action. It judges the value again, since a request can come from anywhere. */
async function claim(_: Outcome, data: FormData): Promise<Outcome> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  const result = username.validate(data.get('username'));
  if (!result.valid) return { errors: { username: result.issues[0]?.message } };
  if (result.value === 'admin') return { errors: { username: 'That name is taken' } };
  return { claimed: String(result.value) };
}

export default function Action() {
  const [{ errors, claimed }, action, pending] = useActionState(claim, {});
  return (
    <form action={action}>
      <ErrorSummary errors={errors} />
      <TextField
        name="username"
        label="User name"
        description="Try “admin”."
        rules={[username]}
        error={errors?.username}
      />
      <Button type="submit" pending={pending}>
        Claim
      </Button>
      <output>{claimed && `${claimed} is yours`}</output>
    </form>
  );
}

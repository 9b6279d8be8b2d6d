'use client';

import { TextField } from '@fieldwright/react';
import { email, trim } from '@fieldwright/validators';

export function EmailField() {
  return <TextField name="email" label="E-Mail" type="email" rules={[trim(), email()]} required />;
}

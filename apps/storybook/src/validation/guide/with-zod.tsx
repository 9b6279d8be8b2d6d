import { TextField } from '@fieldwright/react';
import { trim } from '@fieldwright/validators';
import { z } from 'zod';

export default function Reference() {
  return <TextField label="Reference" rules={[trim(), z.uuid()]} />;
}

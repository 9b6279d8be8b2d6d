import { TextField } from '@fieldwright/react';
import type { Validator } from '@fieldwright/validators';
import { useState } from 'react';

function verdictOn(validator: Validator, json: string): string {
  try {
    const { valid, value, issues = [] } = validator.validate(JSON.parse(json));
    if (valid) return `Valid: ${JSON.stringify(value)}`;
    return issues.map(({ path, message }) => (path ? `${path.join('.')}: ${message}` : message)).join('. ');
  } catch {
    return 'This is not JSON yet';
  }
}

/** Runs a validator on any JSON, as a server would receive it. */
export function Trial({ validator, json: first }: { validator: Validator; json: string }) {
  const [json, setJson] = useState(first);
  return (
    <>
      <TextField label="Input, as JSON" spellCheck={false} value={json} onChange={setJson} />
      <output>{verdictOn(validator, json)}</output>
    </>
  );
}

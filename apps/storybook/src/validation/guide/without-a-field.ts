import { minLength, required, trim, validator } from '@fieldwright/validators';

const username = validator(trim(), required(), minLength(3));

username.validate(' ada '); // { valid: true, value: 'ada', warnings: [] }
username.validate(42); // { valid: false, issues: [{ code: 'not-text', message: 'Enter text' }], warnings: [] }
await username.validateAsync('ada', { signal: AbortSignal.timeout(5000) });

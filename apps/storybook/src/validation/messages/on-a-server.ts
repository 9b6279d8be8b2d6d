import { de } from '@fieldwright/messages/de';
import { email, translate, validator } from '@fieldwright/validators';

const result = validator(email()).validate('ada');
if (!result.valid) console.log(result.issues.map((issue) => translate(issue, de, 'de-DE')));

import { minLength, required, validated, validator } from '@fieldwright/validators';

const profile = { name: validated(validator(required(), minLength(3)), { fallback: 'guest' }) };
profile.name.value = 'x';

console.log(profile.name.result.valid); // false
console.log(JSON.stringify(profile)); // {"name":"guest"}

profile.name.fromJSON('Ada');
console.log(profile.name.valid); // true

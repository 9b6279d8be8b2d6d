// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { draftAt } from './caret/cells.ts';
export { editTextOf, plainEdit, plainTextOf, sameValue } from './format/defaults.ts';
export { fill, invalid, issue, TEXT_LIMIT, tooLong } from './format/result.ts';
export { warnInDevelopment } from './runtime/warn.ts';

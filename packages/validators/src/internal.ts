// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { dependenciesOf, isRequired, passwordChecklist, withEnforcedRules } from './field/inspect.ts';
export { createRunner, type Runner } from './field/runner.ts';
export { sameParts, snapshot } from '@fieldwright/formatters/internal';
export { issueWithoutChecks } from './field/without-checks.ts';
export { checkFileSize, fileSizeIssue, fileSizeText } from './file/file-size.ts';
export { fileTypeIssue, readAccept } from './file/file-type.ts';

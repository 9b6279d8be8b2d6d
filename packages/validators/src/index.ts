export { all } from './compose/all.ts';
export { warn } from './compose/warn.ts';
export { check, type CheckOptions } from './custom/check.ts';
export type { FieldRule, Result, Rule, RuleContext, RuleIssue, RuleOptions, ValidationContext } from './engine/rule.ts';
export { validator, type Validator } from './engine/validator.ts';
export { required } from './presence/required.ts';
export { lowercase, trim, uppercase } from './transforms/text-transforms.ts';

import { validator } from './index.ts';

/** The codes of a value's issues, each after its path, or `ok`. */
export function codesOf(rule, value, context?) {
  const { issues } = validator(rule).validate(value, context);
  return issues?.map(({ code, path }) => (path ? `${path.join('.')}: ${code}` : code)).join(', ') ?? 'ok';
}

export const messageOf = (rule, value) => validator(rule).validate(value).issues[0].message;

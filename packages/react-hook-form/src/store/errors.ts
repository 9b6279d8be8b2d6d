import { get, set, type FieldError, type FieldErrors } from 'react-hook-form';

/** An error with its maker: a field's own rules, or the form's resolver. Without one, the app set it. */
export interface SourcedError extends FieldError {
  '~source'?: 'field' | 'resolver';
}

/** Makes `isValid` false for a fault that is not on show yet, without an error under any field's name. */
export const UNSHOWN = '~unshown';

const isError = (node: Partial<FieldError>) => typeof node.type === 'string' || typeof node.message === 'string';

/** Every error in a tree of them, with its path. An error may have others under it. */
export function* errorsIn(tree: unknown, path = ''): Generator<[name: string, error: SourcedError]> {
  if (typeof tree !== 'object' || !tree) return;
  const own = isError(tree);
  if (own) yield [path || 'root', tree as SourcedError];
  for (const [key, child] of Object.entries(tree)) {
    if (key === UNSHOWN || (own && (key === 'ref' || key === 'types'))) continue;
    yield* errorsIn(child, path ? `${path}.${key}` : key);
  }
}

/** Puts an error in a tree, unless that name has one. */
export function addError(tree: FieldErrors, name: string, error: SourcedError): void {
  const present = get(tree, name) as object | undefined;
  if (present && isError(present)) return;
  // Errors under this one are left behind: they are added in their own turn.
  const own = Object.entries(error).filter(
    ([key, part]) => typeof part !== 'object' || key === 'ref' || key === 'types',
  );
  set(tree, name, Object.assign(present ?? {}, Object.fromEntries(own)));
}

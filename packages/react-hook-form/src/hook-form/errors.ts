import type { FieldError } from 'react-hook-form';

const isError = (node: Partial<FieldError>) => typeof node.type === 'string' || typeof node.message === 'string';

/** Every error in a tree of them, with its path. An error may have others under it. */
export function* errorsIn(tree: unknown, path = ''): Generator<[name: string, error: FieldError]> {
  if (typeof tree !== 'object' || !tree) return;
  const own = isError(tree);
  if (own) yield [path || 'root', tree as FieldError];
  for (const [key, child] of Object.entries(tree)) {
    if (!own || (key !== 'ref' && key !== 'types')) yield* errorsIn(child, path ? `${path}.${key}` : key);
  }
}

/** Takes an error out of a tree, with every branch that this empties: react-hook-form counts those as errors. */
export function removeError(tree: object | undefined, name: string): void {
  const [key = '', ...rest] = name.split('.');
  const parent = tree as Record<string, object | undefined> | undefined;
  const child = parent?.[key];
  if (!child) return;
  if (rest.length) removeError(child, rest.join('.'));
  if (!rest.length || !hasParts(child)) delete parent[key];
}

/** Unlike `Object.values`, this stops at the first part, which keeps the clearing of a long list quick. */
function hasParts(node: object): boolean {
  for (const key in node) if (node[key as keyof object]) return true;
  return false;
}

import { issue } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleIssue } from '../engine/rule.ts';
import { fail } from '../engine/step.ts';

/** What the rules read of a file. A `File` has all three, and its content is never read. */
export interface FileInfo {
  /** The name, with its extension. */
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** The media type that the sender reports. It may be empty. */
  readonly type: string;
}

/** What is known of a `T` once a rule for files has passed it. */
export type Files<T> = unknown extends T
  ? FileInfo | FileInfo[] | null | undefined
  : T extends readonly (infer Item)[]
    ? (unknown extends Item ? FileInfo : Exclude<Item, string>)[]
    : Exclude<T, string> | null;

function isFile(value: unknown): value is FileInfo {
  const { name, size, type } = (value ?? {}) as Partial<FileInfo>;
  return typeof name === 'string' && typeof type === 'string' && Number.isInteger(size) && size! >= 0;
}

/** For an empty file input, a browser sends a file with no name and no content. Some servers read that as `''`. */
const isPlaceholder = (value: unknown) => value === '' || (isFile(value) && !value.name && !value.size);

/** A rule for a file, or for each file of a list. It takes the placeholder of an empty file input out. */
export function fileRule<T>(
  find: (file: FileInfo, locale: string | undefined) => RuleIssue | undefined,
  options: Options | undefined,
): Rule<T, Files<T>> {
  return {
    '~step': {
      run(value, scope) {
        if (value == null) return value;
        const given: unknown[] = Array.isArray(value) ? value : [value];
        const files = [...given].filter((file) => !isPlaceholder(file));
        for (const file of files) {
          const found = isFile(file) ? find(file, scope.context.locale) : issue('not-a-file', 'Choose a file');
          if (found) return fail(scope, found, options);
        }
        if (files.length === given.length) return value;
        return Array.isArray(value) ? files : null;
      },
    },
  };
}

import { isRecord } from '../values/data.ts';
import { valueUnder } from '../values/paths.ts';

type Values = Record<string, unknown>;
type Entry = [name: string, message: unknown];
type NamedError = [name: string, message: string];

/** The keys under which servers and schema libraries commonly put errors. */
const WRAPPERS = ['errors', 'fieldErrors', 'formError', 'formErrors'];

function entriesOf(node: unknown, path: string): Entry[] {
  if (node === undefined || node === null || node === '') return [];
  if (Array.isArray(node) && node.every((part) => typeof part === 'string')) return entriesOf(node.join(' '), path);
  if (!isRecord(node) && !Array.isArray(node)) return [[path || 'root', node]];
  // At the top, `message` is a field's name.
  if (path && 'message' in node && typeof node.message === 'string') return [[path, node.message]];
  return Object.entries(node).flatMap(([key, child]) => entriesOf(child, path ? `${path}.${key}` : key));
}

/** Whether what `onSubmit` returned says that the submit failed, with or without a message. */
export function isFailure(result: unknown, sent: Values): boolean {
  if (typeof result !== 'object' || !result) return false;
  const { ok, error } = result as { ok?: unknown; error?: unknown };
  // A saved record may have fields of these names.
  return result instanceof Error || (ok === false && sent.ok !== false) || (!!error && !('error' in sent));
}

/**
 * The errors in what `onSubmit` returned, as names and messages. A response or a saved record gives none. `sent` is what
 * the form held, and `output` what a schema made of that.
 */
export function readSubmitErrors(result: unknown, sent: Values, output: unknown = sent): NamedError[] {
  const errors = readNamedErrors(result, sent, output);
  if (errors.length || !isRecord(result) || !isFailure(result, sent)) return errors;
  const { error, message } = result;
  const text = [error, isRecord(error) && error.message, message].find((part) => part && typeof part === 'string');
  return text ? [['root', text as string]] : readNamedErrors(error, sent, output);
}

function readNamedErrors(result: unknown, sent: Values, output: unknown): NamedError[] {
  if (typeof result === 'string') return result ? [['root', result]] : [];
  if (!isRecord(result)) return [];
  const wrappers = WRAPPERS.filter((key) => key in result && !(key in sent));
  const entries = wrappers.length
    ? wrappers.flatMap((key) => entriesOf(result[key], key.startsWith('form') ? 'root' : ''))
    : entriesOf(result, '');
  const messages = entries.filter((entry): entry is NamedError => typeof entry[1] === 'string');
  if (wrappers.length) return messages;

  const namesField = messages.some(([name]) => /^root\b/.test(name) || name.split('.')[0]! in sent);
  const echoes = messages.some(
    ([name, message]) => valueUnder(sent, name) === message || valueUnder(output, name) === message,
  );
  return namesField && !echoes && messages.length === entries.length ? messages : [];
}

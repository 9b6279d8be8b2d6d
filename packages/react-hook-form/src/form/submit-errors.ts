import { get, type FieldPath, type FieldValues } from 'react-hook-form';
import { isRecord } from '../store/values.ts';

type Message = string | readonly string[] | { message: string };

/** What `onSubmit` returns to refuse a submit: messages by field name, with `root` for the form, or just that message. */
export type SubmitErrors<Values extends FieldValues = FieldValues> =
  | string
  | { [Name in FieldPath<Values> | 'root']?: Message }
  | { errors: { [Name in FieldPath<Values> | 'root']?: Message } }
  | {
      fieldErrors?: { [Name in FieldPath<Values>]?: Message };
      formError?: Message;
      formErrors?: Message;
    };

type Entry = [name: string, message: unknown];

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

/** The errors in what `onSubmit` returned, as names and messages. A response or a saved record gives none. */
export function readSubmitErrors(result: unknown, sent: FieldValues): [name: string, message: string][] {
  if (typeof result === 'string') return result ? [['root', result]] : [];
  if (!isRecord(result)) return [];
  const wrappers = WRAPPERS.filter((key) => key in result && !(key in sent));
  const entries = wrappers.length
    ? wrappers.flatMap((key) => entriesOf(result[key], key.startsWith('form') ? 'root' : ''))
    : entriesOf(result, '');
  const messages = entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  if (wrappers.length) return messages;

  const namesField = messages.some(([name]) => /^root\b/.test(name) || name.split('.')[0]! in sent);
  const echoes = messages.some(([name, message]) => get(sent, name) === message);
  return namesField && !echoes && messages.length === entries.length ? messages : [];
}

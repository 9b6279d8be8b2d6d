import { check, required } from '@fieldwright/validators';
import { same } from '../reader.test-kit.ts';
import type { Subject } from './subjects.test-kit.ts';

export const REFUSED = '(refused)';

export const isEmpty = (value: unknown): boolean => [null, '', false, []].some((empty) => same(empty, value));

/** What an app stores when it is told of a value. */
export const POLICIES = {
  keeps: (value) => value,
  /** It clamps a number, cuts a text or a list short, and has its own idea of any other value. */
  limits(value, subject: Subject) {
    if (isEmpty(value)) return value;
    if (subject.items) return value.slice(0, 2);
    if (subject.empty === '') return value.slice(0, 2);
    if (typeof value === 'number' && !subject.props?.options) return Math.min(value, 10);
    return subject.others[0];
  },
  refuses: (value, subject: Subject) => (same(value, subject.value) ? REFUSED : value),
  'ignores empty': (value) => (isEmpty(value) ? REFUSED : value),
  sorts: (value, subject: Subject) => (subject.items ? value.toSorted() : value),
} satisfies Record<string, (value: never, subject: Subject) => unknown>;

const CHECK_TIME = 400;

/** A rule gets files, where the model has their names. */
const named = (value) => (Array.isArray(value) ? value.map((item) => item.name ?? item) : value);

function isFree(value: unknown, subject: Subject): boolean {
  const [mine, taken] = [named(value), subject.others.at(-1)].map((each) => (subject.items ? each.toSorted() : each));
  return isEmpty(value) || !same(mine, taken);
}

/** A field's rules, and the values that pass them. */
export const RULES = {
  none: { rules: () => undefined, passes: () => true },
  required: { rules: () => [required()], passes: (value) => !isEmpty(value) },
  'a check': { rules: (subject) => [check((value) => isFree(value, subject))], passes: isFree },
  'a slow check': {
    rules: (subject) => [
      check((value) => new Promise((resolve) => setTimeout(resolve, CHECK_TIME, isFree(value, subject))), {
        debounce: 200,
      }),
    ],
    passes: isFree,
  },
} satisfies Record<string, { rules(subject: Subject): unknown; passes(value: unknown, subject: Subject): boolean }>;

import { isEmpty, isRecord, isSame, type Reset } from '@fieldwright/react/internal';
import type { FormStore } from './form-store.ts';

/** Whether `next` has every value of `before`. A server may add keys to a record, and leave empty ones out. */
function holdsAllOf(next: unknown, before: unknown): boolean {
  if (isEmpty(before)) return isEmpty(next);
  if (Array.isArray(before)) {
    return Array.isArray(next) && next.length === before.length && before.every((one, at) => holdsAllOf(next[at], one));
  }
  if (!isRecord(before)) return isSame(next, before);
  return Object.keys(before).every((key) => holdsAllOf(isRecord(next) ? next[key] : undefined, before[key]));
}

/**
 * Whether a reset has given the form the record that it had, as an autosave does, and not another. An `id` decides.
 * Without one, the values must be those that the form held, or those that it last sent.
 */
export function isSameRecord({ form, lastSent, submission }: FormStore, { previousValues }: Reset): boolean {
  const { values } = form;
  if (!isEmpty(values.id) && !isEmpty(previousValues.id)) return isSame(values.id, previousValues.id);
  return !!submission?.decided || [previousValues, lastSent].some((known) => known && holdsAllOf(values, known));
}

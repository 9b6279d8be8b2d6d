import { set } from 'react-hook-form';
import type { FormStore } from '../store/form-store.ts';

/**
 * Only an error stops react-hook-form from sending, so a submit that was given up gets one, if there is none. It has no
 * message, and is cleared as soon as the submit has ended.
 */
export function addRefusal(store: FormStore, errors: object): void {
  if (Object.keys(errors).length) return;
  const name = store.links.near()[0]?.name ?? 'form';
  const refusal = { type: 'validate', message: '' };
  store.noteSource(name, refusal, 'field');
  set(errors, name, refusal);
}

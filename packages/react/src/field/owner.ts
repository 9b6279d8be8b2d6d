import { createContext } from 'react';
import type { FieldState } from './field-state.ts';
import type { FormValues } from './form-values.ts';

/** A form library's hold on one field. The field still runs its own rules; the library submits and resets it. */
export interface FieldOwner {
  /** The values that rules read. */
  readonly form: FormValues;
  /** The library wants a verdict even while the field shows none. */
  readonly eager: boolean;
  /** A submit is judging the field, which is not let off by being disabled meanwhile. */
  readonly sending: boolean;
  /** The field's control has mounted. Returns what to call when it goes. */
  hold(state: FieldState<unknown>): () => void;
  /** The field has worked its validity out again. */
  judged(): void;
  /** The person changed the text or the value. */
  edited(): void;
}

/** Offers an owner to the field of that name. */
export const OwnerContext = /* @__PURE__ */ createContext<{ name: string; owner: FieldOwner } | null>(null);

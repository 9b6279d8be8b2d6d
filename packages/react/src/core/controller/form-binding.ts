import type { FieldElement } from '@fieldwright/input/internal';
import { createContext } from 'react';
import type { BoundFieldHandle } from './bound-handle.ts';
import type { FormValues } from './form-values.ts';

/** A form library's side of one field. The field still runs its own rules; the library submits and resets it. */
export interface FormBinding {
  /** The values that rules read. */
  readonly form: FormValues;
  /** The library wants a verdict even while the field shows none. */
  readonly eager: boolean;
  /** A submit is validating the field, whose rules count even if the app disables it meanwhile. */
  readonly sending: boolean;
  /** The library brings this class, so that an app with plain fields alone does not bundle it. */
  readonly Handle: typeof BoundFieldHandle;
  /** The field's control has mounted. The handle's `removed` event says when it has gone. */
  connect(field: BoundFieldHandle): void;
}

interface BindingOffer {
  /** The field of this name takes the binding. */
  name?: string;
  binding?: FormBinding;
  /** Hears of each field that mounts with a name and no binding. */
  onUnbound?(name: string, element: FieldElement): void;
}

/** How a form library reaches the fields under it. */
export const BindingContext = /* @__PURE__ */ createContext<BindingOffer | null>(null);

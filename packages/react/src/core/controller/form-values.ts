import type { FieldElement } from '@fieldwright/input/internal';

/** The values of the fields in one form, by name. */
export interface FormValues {
  values: Record<string, unknown>;
  /** To be called when a value changes: one for each field whose rules read other fields. */
  dependents: Set<() => void>;
  /** Counts the plain fields that have mounted in the form. */
  joins?: number;
}

const forms = /* @__PURE__ */ new WeakMap<Node, FormValues>();

/** Fields outside any form share their document or shadow root. */
export function formValuesOf(element: FieldElement): FormValues {
  const scope = element.form ?? element.getRootNode();
  if (!forms.has(scope)) forms.set(scope, { values: Object.create(null), dependents: new Set() });
  return forms.get(scope)!;
}

export function tellDependents({ dependents }: FormValues): void {
  for (const revalidate of [...dependents]) revalidate();
}

/** One field's entry among the values of its form. */
export class FormEntry {
  #name?: string;

  constructor(readonly form: FormValues) {
    form.joins = (form.joins ?? 0) + 1;
  }

  /** Sets the value, or without a name removes it. Tells whether that changed anything. */
  set(name: string | undefined, value?: unknown): boolean {
    const { values } = this.form;
    const renamed = name !== this.#name;
    if (renamed && this.#name) delete values[this.#name];
    this.#name = name;
    if (!name || Object.is(values[name], value)) return renamed;
    values[name] = value;
    return true;
  }
}

/** The values of the fields in one form, by name, and the fields whose rules read them. */
export interface FormValues {
  values: Record<string, unknown>;
  dependents: Set<{ judge(): void }>;
}

const forms = /* @__PURE__ */ new WeakMap<Node, FormValues>();

/** Fields outside any form share their document or shadow root. */
export function formValuesOf(element: HTMLElement & { form?: HTMLFormElement | null }): FormValues {
  const owner = element.form ?? element.getRootNode();
  if (!forms.has(owner)) forms.set(owner, { values: Object.create(null), dependents: new Set() });
  return forms.get(owner)!;
}

/** Publishes a field's value. `undefined` withdraws it. */
export function share(form: FormValues, name: string | undefined, value: unknown): void {
  // The name comes first, since a form library copies all its values when they are read.
  if (!name || Object.is(form.values[name], value)) return;
  if (value === undefined) delete form.values[name];
  else form.values[name] = value;
  for (const dependent of [...form.dependents]) dependent.judge();
}

import { builtIn } from './built-in.ts';
import type { FieldHandle } from './field-handle.ts';
import { isByScript } from './gesture.ts';
import { allFields } from './native-form.ts';
import { commitFields, enabled, focusFirst, invalidAmong, reviewFields, reviewUntilSettled } from './submit-policy.ts';

/** What `fieldsOf` gives. Each method acts on the fields that are under the element when it is called. */
export interface Fields {
  /** Finishes every edit and passes it to `onChange`, as a submit does. */
  commit(): void;
  /**
   * Commits, shows every error and waits for checks. Resolves to `false` if a field is invalid, if a commit corrected
   * a value, or if the person edits meanwhile.
   */
  validate(): Promise<boolean>;
  /** Returns each field to its `defaultValue`, or else to the value that the app last gave it, and removes its errors. */
  reset(): void;
  /** Focuses the first field that is invalid, or that stopped the last `validate`. */
  focusInvalid(): void;
}

/** The fields whose notice has yet to stop a `validate`, and those whose notice stopped the last one. */
const notices = /* @__PURE__ */ new WeakMap<FieldHandle, 'due' | 'given'>();

/** `contains`, through shadow roots. */
function isUnder(node: Node, element: Element): boolean {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return builtIn(element).contains(node) || (host instanceof Element && isUnder(host, element));
}

/** The fields under an element, for a form library that knows only their values. */
export function fieldsOf(element: Element): Fields {
  if (!element) throw new TypeError('Fieldwright: fieldsOf needs an element. A ref has one only after mounting.');
  const fieldsNow = () =>
    allFields().filter((field) => isUnder(field.element, element) || field.element.form === element);

  function commit(): void {
    for (const field of commitFields(fieldsNow(), isByScript())) notices.set(field, 'due');
  }

  async function validate(): Promise<boolean> {
    const due = fieldsNow().filter((field) => notices.get(field) === 'due');
    for (const field of fieldsNow()) notices.delete(field);
    // An app may disable its fields while it waits for this, which must not excuse them.
    const releases = enabled(fieldsNow()).map((field) => field.keepRules?.());
    try {
      const options = { byScript: isByScript() };
      const review = await (due.length
        ? reviewFields(fieldsNow, options)
        : reviewUntilSettled(fieldsNow, options, { failFast: true }));
      for (const field of [...due, ...(review?.noticed ?? [])]) notices.set(field, 'given');
      return !!review && !due.length && !review.stopped.length;
    } finally {
      for (const release of releases) release?.();
    }
  }

  function reset(): void {
    for (const field of fieldsNow()) {
      notices.delete(field);
      if (field.discardEdits) field.discardEdits();
      else field.reset();
    }
  }

  function focusInvalid(): void {
    const fields = fieldsNow();
    focusFirst([...invalidAmong(fields), ...fields.filter((field) => notices.has(field))]);
  }

  return { commit, validate, reset, focusInvalid };
}

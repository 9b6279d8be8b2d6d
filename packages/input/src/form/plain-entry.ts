import { builtIn } from './built-in.ts';

type Control = HTMLInputElement | HTMLSelectElement;
type Entry = [name: string, value: FormDataEntryValue];

/** What a field submits in place of what its markup gives. */
export interface Submitted {
  name: string | undefined;
  entries: FormDataEntryValue[];
  /** Other controls of the field, such as hidden inputs, whose own entries are left out. */
  replaces?: Iterable<Element>;
}

/** The fields of each document or shadow root. One listener serves them all, so a form's data is rewritten once. */
const fieldsByRoot = /* @__PURE__ */ new Map<Node, Map<Element, () => Submitted | undefined>>();

/** Makes a control submit what `submitted` gives, where that is defined. Returns the way to stop. */
export function submitAs(control: Element, submitted: () => Submitted | undefined): () => void {
  const root = control.isConnected ? control.getRootNode() : control.ownerDocument;
  const fields = fieldsByRoot.get(root) ?? new Map();
  fieldsByRoot.set(root, fields.set(control, submitted));
  root.addEventListener('formdata', onFormData, true);
  return () => {
    if (!fields.delete(control) || fields.size) return;
    fieldsByRoot.delete(root);
    root.removeEventListener('formdata', onFormData, true);
  };
}

function onFormData(event: Event): void {
  const form = event.target as HTMLFormElement;
  const { formData } = event as FormDataEvent;
  const replacements = new Map<Element, Entry[]>();
  for (const [control, submitted] of fieldsByRoot.get(event.currentTarget as Node)!) {
    const isSent = (control as Control).form === form && !control.matches(':disabled');
    const { name, entries, replaces = [] } = (isSent && submitted()) || {};
    if (!name) continue;
    for (const other of replaces) if ((other as Control).name === name) replacements.set(other, []);
    replacements.set(
      control,
      entries!.map((entry) => [name, entry]),
    );
  }
  if (!replacements.size) return;

  // `FormData` cannot change an entry in its place, and rows that repeat a name need the order of the page.
  const before = [...formData];
  const after = replaceEntries(before, builtIn(form).elements as Iterable<Element> as Iterable<Control>, replacements);
  if (
    after.length === before.length &&
    after.every(([name, value], at) => name === before[at]![0] && value === before[at]![1])
  )
    return;
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const entry of after) formData.append(...entry);
}

/** Goes through a form's controls and its entries side by side. An entry of no known control, such as a script's, stays. */
function replaceEntries(entries: Entry[], controls: Iterable<Control>, replacements: Map<Element, Entry[]>): Entry[] {
  const result: Entry[] = [];
  let next = 0;
  for (const control of controls) {
    const count = entryCount(control, entries[next]);
    let start = next;
    while (count && start < entries.length && entries[start]![0] !== control.name) start++;
    const isFound = count > 0 && start < entries.length;
    if (isFound) result.push(...entries.slice(next, start));
    result.push(...(replacements.get(control) ?? (isFound ? entries.slice(start, start + count) : [])));
    if (isFound) next = start + count;
  }
  return result.concat(entries.slice(next));
}

/** How many entries the browser gives a control. A button has one only if it submits, which the `next` entry shows. */
function entryCount(control: Control, next: Entry | undefined): number {
  const leftOut = ':disabled, :is([type=checkbox], [type=radio]):not(:checked), :not(input, select, textarea, button)';
  if (!control.name || control.matches(leftOut)) return 0;
  if ('selectedOptions' in control) return [...control.selectedOptions].filter(({ disabled }) => !disabled).length;
  if (/^(submit|reset|button)$/.test(control.type)) return +(next?.[0] === control.name && next[1] === control.value);
  return control.files?.length || 1;
}

import { combine, listen, writeAttribute, type Cleanup } from '../dom/cleanup.ts';
import { layerOf } from '../dom/layers.ts';
import { findOwned, ownersOf, owns } from '../dom/ownership.ts';
import { isTabStop } from '../dom/reach.ts';
import { documentOf, targetOf, type Root } from '../dom/tree.ts';
import { REACH_ATTRIBUTES, watchTree } from '../dom/watch-tree.ts';
import { isTextField } from '../keys/text-keys.ts';
import { formOf, passesEnter } from './enter.ts';
import { isField } from './order.ts';

const HINT = 'enterkeyhint';

/** The hints written here. Any other is the app's own, and stays. */
const written = new WeakMap<Element, string>();
const groups = new Set<{ root: Root }>();

function writeHint(field: Element, hint: string | null) {
  const shown = field.getAttribute(HINT);
  if (shown !== null && shown !== written.get(field)) return void written.delete(field);
  writeAttribute(field, HINT, hint);
  if (hint) written.set(field, hint);
  else written.delete(field);
}

/** Labels each text field's Enter key with what it will do: `next`, or `done` in the last field of a form. */
export function keepEnterHints(root: Root): Cleanup {
  const group = { root };
  let labelled = new Set<Element>();

  function refresh() {
    const before = labelled;
    labelled = new Set();
    const inner = [...groups].filter((other) => other.root !== root && owns(root, other.root));
    // From the end, so that layout is read only until each form's last field is known.
    const lasts: { form?: Element; layer?: Element }[] = [];
    for (const field of findOwned(root, isField).reverse()) {
      const [form, layer] = [formOf(field), layerOf(field)];
      const hasNext = lasts.some((last) => last.form === form && last.layer === layer);
      if (!hasNext && isTabStop(field)) lasts.push({ form, layer });
      if (ownersOf(field, inner).length) before.delete(field);
      else if (passesEnter(field) && isTextField(field)) {
        writeHint(field, hasNext ? 'next' : 'done');
        labelled.add(field);
      }
    }
    for (const field of before) if (!labelled.has(field)) writeHint(field, null);
  }

  groups.add(group);
  refresh();
  return combine(
    watchTree(root, refresh, [...REACH_ATTRIBUTES, HINT]),
    // A style sheet or a portal can change the order unobserved, and the keyboard reads the hint on focus.
    listen(documentOf(root), 'focusin', (event) => owns(root, targetOf(event)) && refresh(), true),
    () => groups.delete(group),
    () => labelled.forEach((field) => writeHint(field, null)),
  );
}

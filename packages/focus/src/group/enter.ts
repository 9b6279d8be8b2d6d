import { moveFocus } from '../dom/move-focus.ts';
import { isSameStop, tabStopsOf } from '../dom/reach.ts';
import { closest, follows, matches, type Root } from '../dom/tree.ts';
import { hasCommandKey } from '../keys/on-key.ts';
import { adjacentField, isField } from './order.ts';
import { builtIn } from '../dom/built-in.ts';

const KEEPS_ENTER = 'textarea,button,a,[contenteditable],[aria-multiline=true],input[type=file],input[type=color]';

/** Whether an element is a field with no use of its own for Enter. */
export const passesEnter = (element: Element): boolean => isField(element) && !matches(element, KEEPS_ENTER);

/** The form of a field, even from inside a shadow root. */
export function formOf(field: Element): HTMLFormElement | undefined {
  return (field as HTMLInputElement).form ?? (closest(field, 'form') as HTMLFormElement | undefined);
}

/** Submits as Enter natively does, through the default button, and also where the form has none. */
export function submit(form: HTMLFormElement) {
  const tree = builtIn(form).getRootNode() as Document;
  const button = [...tree.querySelectorAll<HTMLInputElement>('button,input')].find(
    (control) => control.form === form && (control.type === 'submit' || control.type === 'image'),
  );
  if (button) button.click();
  else builtIn(form).requestSubmit();
}

/** Moves on from a field, or submits from the last one. Tells whether it took the key. */
export function handleEnter(
  event: KeyboardEvent,
  field: HTMLElement,
  root: Root,
  { enterAdvances, wrap }: { enterAdvances?: boolean; wrap?: boolean },
): boolean {
  if (event.key !== 'Enter' || hasCommandKey(event) || !isField(field)) return false;
  if (field.getAttribute('aria-expanded') === 'true') return false;
  const saysNext = field.getAttribute('enterkeyhint') === 'next';
  if (!(passesEnter(field) ? enterAdvances || saysNext : saysNext && !event.shiftKey)) return false;
  // A key held down must not run through the form and send it.
  if (event.repeat) return true;

  const form = formOf(field);
  if (moveFocus(adjacentField(root, { only: (other) => formOf(other) === form }))) return true;
  if (saysNext) {
    const isAhead = (stop: HTMLElement) => follows(stop, field) && !isSameStop(stop, field);
    const ahead = tabStopsOf(field.ownerDocument).filter(isAhead);
    moveFocus(adjacentField(root, { wrap }) ?? ahead.find(isField) ?? ahead[0]);
  } else if (form) submit(form);
  else field.blur();
  return true;
}

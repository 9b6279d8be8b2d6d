import { isRightToLeft, matches } from '../dom/tree.ts';
import { builtIn } from '../dom/built-in.ts';

const NOT_TYPED_IN = /^(button|submit|reset|image|checkbox|radio|range|color|file|hidden)$/;
const SEGMENTED = /^(date|time|datetime-local|month|week)$/;
const USES_UP_AND_DOWN = 'select,input[type=number],input[list],[role=combobox],[role=spinbutton]';

/** Whether the person types in an element. */
export function isTextField(element: HTMLElement): boolean {
  if (element.localName === 'input') return !NOT_TYPED_IN.test((element as HTMLInputElement).type);
  return element.localName === 'textarea' || Boolean(builtIn(element).isContentEditable);
}

/** Whether an element is a native date or time input, whose parts the browser moves between. */
export const isSegmented = (element: Element): boolean => SEGMENTED.test((element as HTMLInputElement).type);

/** Whether a control has its own use for an arrow, Home or End. A text field lets an arrow go at the end of its text. */
export function needsKey(element: HTMLElement, key: string): boolean {
  const vertical = key === 'ArrowUp' || key === 'ArrowDown';
  if (matches(element, 'input[type=range],[role=slider]')) return !vertical;
  if (matches(element, USES_UP_AND_DOWN) && (vertical || !key.startsWith('Arrow'))) return true;
  if (!isTextField(element)) return false;
  if (!key.startsWith('Arrow') || isSegmented(element) || builtIn(element).isContentEditable) return true;
  if (vertical && element.localName === 'input') return false;

  const { value, selectionStart, selectionEnd } = element as HTMLInputElement;
  // Email and number inputs do not tell where their caret is.
  if (selectionStart === null) return value !== '';
  const backward = vertical ? key === 'ArrowUp' : (key === 'ArrowLeft') !== isRightToLeft(element);
  return selectionStart !== selectionEnd || selectionStart !== (backward ? 0 : value.length);
}

import { hasCommandKey } from '../keys/on-key.ts';
import { isTextField, needsKey } from '../keys/text-keys.ts';
import { matchesChord } from './chord.ts';
import { matches } from '../dom/tree.ts';

const EDITING = /^(Arrow\w+|Home|End|Backspace|Delete)$/;
const PRESSED = 'button,summary,input,[role=button]';

/** Whether a key is typing or editing in the focused control, or presses it. */
export function isReserved(event: KeyboardEvent, target: HTMLElement, isApple: boolean): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  const isPlain = !hasCommandKey(event);
  if (!isTextField(target) && target.localName !== 'select') {
    if (!isPlain) return false;
    if (key === ' ' || key === 'Enter') return matches(target, key === ' ' ? PRESSED : `${PRESSED},a[href]`);
    return EDITING.test(key) && (needsKey(target, key) || matches(target, '[type=radio]'));
  }
  // Alt with Up or Down means nothing to a text input, and often moves a row.
  if (EDITING.test(key)) return !(altKey && /^Arrow(Up|Down)$/.test(key) && target.localName === 'input');
  if (key === 'Enter') return isPlain;
  if ([...key].length > 1 && key !== 'Dead') return false;
  // On a Mac, Option types characters.
  if (!ctrlKey && !metaKey) return !altKey || isApple;
  const editingKeys = ['a', 'c', 'v', 'x', 'y', 'z'].filter((letter) => !event.shiftKey || 'vz'.includes(letter));
  const chord = { ctrlKey: !isApple, metaKey: isApple, altKey: false, shiftKey: event.shiftKey };
  return editingKeys.some((letter) => matchesChord({ ...chord, key: letter }, event, isApple));
}

import type { RawKey } from '../vitest/commands.ts';

// WebKitWebDriver has no input method and only one layout, so a script sends these events, in WebKit's order.

/** Where the open composition is. */
let open: { control: HTMLInputElement; start: number; end: number } | undefined;

function focusedControl(): HTMLInputElement {
  let active = document.activeElement!;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLInputElement;
}

const init = { bubbles: true, composed: true };
const tell = (control: Element, type: string, data = '') =>
  control.dispatchEvent(new CompositionEvent(type, { ...init, data }));

function replace(range: NonNullable<typeof open>, text: string, inputType: string, isComposing: boolean): void {
  const event = { ...init, inputType, data: text || null, isComposing };
  range.control.dispatchEvent(new InputEvent('beforeinput', event));
  range.control.setRangeText(text, range.start, range.end, 'end');
  range.end = range.start + text.length;
  range.control.dispatchEvent(new InputEvent('input', event));
}

/** To confirm a composition, WebKit deletes its text and inserts it again. */
export function compose(text: string, confirm: boolean): void {
  const control = focusedControl();
  if (open?.control !== control) open = undefined;
  const range = open ?? { control, start: control.selectionStart!, end: control.selectionEnd! };
  if (confirm && !open) return replace(range, text, 'insertText', false);
  if (!open) tell(control, 'compositionstart');
  open = range;
  if (text && !confirm) {
    tell(control, 'compositionupdate', text);
    return replace(range, text, 'insertCompositionText', true);
  }
  open = undefined;
  replace(range, '', 'deleteCompositionText', true);
  if (text) replace(range, text, 'insertFromComposition', true);
  tell(control, 'compositionend', text);
}

export function sendKey({ key, code, text, windowsVirtualKeyCode: keyCode, modifiers = 0 }: RawKey): void {
  const control = focusedControl();
  const isComposing = open?.control === control;
  const [altKey, ctrlKey, metaKey, shiftKey] = [1, 2, 4, 8].map((bit) => !!(modifiers & bit));
  const event = { ...init, cancelable: true, key, code, keyCode, isComposing, altKey, ctrlKey, metaKey, shiftKey };
  if (control.dispatchEvent(new KeyboardEvent('keydown', event)) && text) compose(text, true);
  control.dispatchEvent(new KeyboardEvent('keyup', event));
}

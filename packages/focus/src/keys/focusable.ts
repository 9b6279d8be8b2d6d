import { checkElement } from '../check-option.ts';
import { combine, lendAttribute, listen, type Cleanup } from '../dom/cleanup.ts';
import { hasCommandKey, onKey } from './on-key.ts';

/** Options of `focusable`. */
export interface FocusableOptions {
  /** Called on Enter, Space or a click. A `click` listener of your own is called too. */
  onActivate?: (event: MouseEvent) => void;
}

const ACTIVATES_ITSELF = 'button,input,select,textarea,summary,a[href]';

/**
 * Makes any element act as a button: Tab reaches it, and Enter and Space click it. It gets `role="button"` unless it
 * has a role. With `aria-disabled="true"` it keeps focus and does nothing. Returns a cleanup function.
 */
export function focusable(element: HTMLElement, { onActivate }: FocusableOptions = {}): Cleanup {
  checkElement(element, 'the argument of focusable');
  const isEnabled = () => element.getAttribute('aria-disabled') !== 'true';
  const stopClicks = listen(element, 'click', (event) => isEnabled() && onActivate?.(event));
  if (element.matches(ACTIVATES_ITSELF)) return stopClicks;

  let spaceIsDown = false;
  return combine(
    stopClicks,
    !element.hasAttribute('tabindex') && lendAttribute(element, 'tabindex', '0'),
    !element.hasAttribute('role') && lendAttribute(element, 'role', 'button'),
    onKey(element, (event, target) => {
      if (target !== element || hasCommandKey(event)) return false;
      if (event.key === 'Enter' && !event.repeat && isEnabled()) element.click();
      spaceIsDown = event.key === ' ';
      return spaceIsDown || event.key === 'Enter';
    }),
    // Like a button, it acts when Space is released, unless focus has moved in between.
    listen(element, 'keyup', (event) => {
      if (event.key === ' ' && spaceIsDown && isEnabled()) element.click();
      spaceIsDown = false;
    }),
    listen(element, 'blur', () => (spaceIsDown = false)),
  );
}

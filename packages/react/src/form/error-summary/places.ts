import { builtIn, entryOf } from '@fieldwright/focus/internal';
import { openDetailsAround } from '@fieldwright/input/internal';

type Control = HTMLElement & { labels?: NodeListOf<HTMLLabelElement> | null };

/** What a form library has under a name, if that is an element. One in an iframe is no instance of this window's classes. */
export const asElement = (ref: unknown): HTMLElement | undefined =>
  (ref as Node | undefined)?.nodeType === Node.ELEMENT_NODE ? (ref as HTMLElement) : undefined;

/** The control that a form submits under a name, or that has it as its id. For a hidden input, the visible one. */
export function controlNamed(form: HTMLFormElement | null | undefined, name: string): HTMLElement | undefined {
  const found = form && builtIn(form).elements.namedItem(name);
  const element = (found && !('nodeType' in found) ? found[0] : found) as HTMLElement | null | undefined;
  if (!element?.matches('[type=hidden]')) return element ?? undefined;
  return element.closest('.fw-field')?.querySelector<HTMLElement>('.fw-control') ?? undefined;
}

function labelElementOf(control: Control): Element | null | undefined {
  const [id = ''] = control.getAttribute('aria-labelledby')?.split(' ') ?? [];
  // `labels` searches the whole document, so it comes last.
  return (
    (control.getRootNode() as Document).getElementById?.(id) ??
    control.querySelector(':scope > legend') ??
    control.closest('.fw-field')?.querySelector('.fw-label') ??
    control.labels?.[0]
  );
}

/** What a control is called on screen. In a row of a list, where labels repeat, that includes the row. */
export function labelOf(control: HTMLElement): string | undefined {
  const text = control.getAttribute('aria-label') ?? labelElementOf(control)?.textContent?.trim();
  const row = control.closest('.fw-list-row')?.getAttribute('aria-label');
  return [row, text].filter(Boolean).join(', ') || undefined;
}

/** Focuses a control with its label in view. Left to itself, a browser shows the control and cuts the label off. */
export function goTo(control: HTMLElement): void {
  openDetailsAround(control);
  (labelElementOf(control) ?? control).scrollIntoView?.({ block: 'center' });
  entryOf(control)?.focus();
}

/** Sorts into document order, with whatever has no control first. */
export function byPlace({ control: a }: { control?: HTMLElement }, { control: b }: { control?: HTMLElement }): number {
  if (!a || !b || a === b) return Number(!!a) - Number(!!b);
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

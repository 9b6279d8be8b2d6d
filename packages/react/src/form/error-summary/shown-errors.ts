import { builtIn } from '@fieldwright/focus/internal';
import { byPlace, controlNamed } from './places.ts';
import type { Problem } from './summary.tsx';

type Messages = string | readonly string[] | false | null | undefined;

/** Errors as a list, or as messages by field name. */
export type GivenErrors =
  readonly (string | { name?: string; id?: string; message: string })[] | Readonly<Record<string, Messages>>;

/** The errors that the fields of a form have on screen, in the words that they use there. */
export function shownErrors(form: HTMLFormElement): Problem[] {
  const root = builtIn(form).getRootNode() as Document;
  return [...builtIn(form).querySelectorAll<HTMLElement>('[aria-describedby]')].flatMap((control) => {
    const region = root.getElementById(control.getAttribute('aria-describedby')!.split(' ').at(-1)!);
    const frame = region?.closest('[data-status], [data-invalid]');
    const invalid = control.matches('[aria-invalid=true]') || frame?.matches('[data-invalid]');
    if (!invalid || !region?.hasAttribute('aria-live')) return [];
    const parts = [...region.childNodes].map((part) => part.textContent);
    return parts.length ? { control, message: parts.join(' ') } : [];
  });
}

/** The app's errors and the fields' own as one list, with one line for each control. */
export function mergeErrors(given: GivenErrors, shown: Problem[], box?: HTMLElement | null): Problem[] {
  const entries: Extract<GivenErrors, readonly unknown[]> = Array.isArray(given)
    ? given
    : Object.entries(given as Record<string, Messages>).flatMap(([name, messages]) =>
        [messages || []].flat().map((message) => ({ name, message })),
      );
  const form = box?.closest('form');
  const problems = entries.map((entry): Problem => {
    if (typeof entry === 'string') return { message: entry };
    const key = entry.id ?? entry.name;
    const control = key && (controlNamed(form, key) ?? box?.ownerDocument.getElementById(key));
    return { message: entry.message, control: control || undefined };
  });
  // The buttons of a group carry the name, and their fieldset the message.
  const placeOf = (control: HTMLElement) => control.closest('.fw-field') ?? control;
  const taken = new Set<Element>();
  return [...shown, ...problems]
    .filter(({ control }) => !control || (!taken.has(placeOf(control)) && taken.add(placeOf(control))))
    .sort(byPlace);
}

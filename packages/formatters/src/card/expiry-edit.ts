import { cellsOf, contentAround, draftAt } from '../caret/cells.ts';
import type { KeyRules } from '../format/flag-keys.ts';
import type { Change, Draft, Issue, Refusal } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { notAnExpiry, splitExpiry, tidyExpiry } from './expiry-text.ts';

/** How an expiry is typed. */
export function expiryRules(parse: KeyRules['parse']): KeyRules {
  return {
    parse,
    edit: editExpiry,
    separatorsStay: true,
    canEdit: (text) => /^\d{0,2}(\/\d{0,4})?$/.test(text),
    findUnusable(text) {
      const typed = typeExpiry(text);
      return 'refused' in typed ? typed.refused : undefined;
    },
    layOut: (text) => typeExpiry(text) as Draft,
  };
}

/** What an empty field makes of keys. A space ends the month, as any other separator does. */
function typeExpiry(keys: string): Draft | Refusal {
  const tidy = tidyExpiry(normalize(keys).replace(/(\d) +$/, '$1/'));
  if (typeof tidy !== 'string') return { refused: tidy };
  const unfit = tidy === '/' ? notAnExpiry() : findUnfit(tidy, true);
  return unfit ? { refused: unfit } : show(tidy, '');
}

function editExpiry({ text }: Draft, change: Change): Draft | Refusal {
  const typedSpace = change.kind === 'key' && normalize(change.text) === ' ';
  const entered = typedSpace ? '/' : tidyExpiry(change.text);
  if (typeof entered !== 'string') return { refused: entered };
  const [before, after] = sidesOf(text, change);
  if (!entered || (typedSpace && !before)) return draftAt(before + after, before.length);
  if (!before && entered[0] === '/') return { refused: notAnExpiry() };

  const head = (before + entered).replace('//', '/');
  // A slash entered before the one on screen takes its place, which moves the caret into the year.
  const tail = head.includes('/') ? after.replace(/^\//, '') : after;
  const unfit = findUnfit(head + tail, !tail && change.kind !== 'insert');
  return unfit ? { refused: unfit } : show(head, tail);
}

/** A third digit of a year that does not start with 20 is one too many, if it was `typedAtEnd`. */
function findUnfit(tidy: string, typedAtEnd: boolean): Issue | undefined {
  const parts = splitExpiry(tidy);
  return !parts || (typedAtEnd && /^(?!20)\d{3}/.test(parts.year ?? '')) ? notAnExpiry() : undefined;
}

/** Lays out the two sides of the caret, with a zero before a month of one digit once that has ended. */
function show(head: string, tail: string): Draft {
  const { month, year } = splitExpiry(head + tail)!;
  const ended = year === undefined ? month > '1' : head.includes('/') || !tail;
  const text = (ended && /^[1-9]$/.test(month) ? '0' : '') + month + (year === undefined ? '' : `/${year}`);
  return draftAt(text, text.length - tail.length);
}

/** The two sides of a change. The slash stays between the same digits, so editing one part never shifts the other. */
function sidesOf(text: string, change: Change): [before: string, after: string] {
  const cells = cellsOf(text, (char) => (char === '/' ? '' : char));
  const [before, after] = contentAround(cells, change);
  const slash = text.indexOf('/');
  if (slash < 0 || !(before + after)) return [before, after];
  if (slash < change.start) return [`${before.slice(0, slash)}/${before.slice(slash)}`, after];
  const monthLeft = Math.max(0, after.length - (text.length - slash - 1));
  const year = after.slice(monthLeft);
  return [before, after.slice(0, monthLeft) + (year && `/${year}`)];
}

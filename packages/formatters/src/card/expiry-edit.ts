import { cellsOf, contentAround, draftAt } from '../caret/cells.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { notAnExpiry, splitExpiry, tidyExpiry } from './expiry-text.ts';

export function editExpiry({ text }: Draft, change: Change): Draft | Refusal {
  const typedSpace = change.kind === 'key' && normalize(change.text) === ' ';
  const entered = typedSpace ? '/' : tidyExpiry(change.text);
  if (typeof entered !== 'string') return { refused: entered };
  const [before, after] = sidesOf(text, change);
  if (!entered || (typedSpace && !before)) return draftAt(before + after, before.length);
  if (!before && entered[0] === '/') return { refused: notAnExpiry() };

  const head = (before + entered).replace('//', '/');
  // A slash entered before the one on screen takes its place, which moves the caret into the year.
  const tail = head.includes('/') ? after.replace(/^\//, '') : after;
  const parts = splitExpiry(head + tail);
  if (!parts || (!tail && /^(?!20)\d{3}/.test(parts.year ?? '') && change.kind !== 'insert')) {
    return { refused: notAnExpiry() };
  }

  const { month, year } = parts;
  const ended = year === undefined ? month > '1' : head.includes('/') || !tail;
  const next = (ended && /^[1-9]$/.test(month) ? '0' : '') + month + (year === undefined ? '' : `/${year}`);
  return draftAt(next, next.length - tail.length);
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

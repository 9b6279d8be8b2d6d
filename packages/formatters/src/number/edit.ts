import { contentAround, contentOf, draftAt } from '../caret/cells.ts';
import { add } from '../decimal/decimal.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { TEXT_LIMIT, tooLong } from '../format/result.ts';
import { asCents, editCentsFirst, isCentsFirstKey } from './cents-first.ts';
import { isSettled, numberCells } from './content.ts';
import { layOut } from './layout.ts';
import { paste } from './paste.ts';
import { readDecimal } from './read.ts';
import { clamp, type Settings } from './settings.ts';
import { rememberKeys, typeKey } from './type-key.ts';
import { restText } from './write.ts';

/** Every edit takes three steps: find the content on screen, change it, and lay it out again. */
export function editNumber(draft: Draft, change: Change, settings: Settings): Draft | Refusal {
  if (change.text.length > TEXT_LIMIT) return { refused: tooLong(TEXT_LIMIT) };
  const { centsFirst, decimalKey } = settings;
  const cells = numberCells(draft.text, settings, change.end);
  const content = contentAround(cells, change);
  const wasSettled = isSettled(contentOf(cells), settings);

  if (change.kind === 'insert') {
    const next = paste(content, draft, change, settings);
    const read = centsFirst && !('refused' in next) && readDecimal(next.text, settings);
    return read && read.status === 'valid' ? withCaretAtEnd(restText(read.value, settings, true), settings) : next;
  }

  if (centsFirst && wasSettled && isCentsFirstKey(change, settings)) {
    // Here the decimal sign is decoration, so a deletion goes through it to a digit.
    const reached = change.text ? cells : cells.filter((cell) => cell.char !== decimalKey);
    return editCentsFirst(contentAround(reached, change), draft, change, settings);
  }

  let next = change.text ? typeKey(content, draft, change, settings) : layOut(content, settings);
  if ('refused' in next) return next;
  // Taking back a slip leaves the keys before it as they were typed: `1,2x`, Backspace, `34` is `1,234`.
  if (!change.text && !wasSettled && !content[1]) next = rememberKeys(next, content[0]);
  return centsFirst ? resumeCentsFirst(next, settings) : next;
}

/** Once text that was shown as typed is settled again, its last digits are the cents again. */
function resumeCentsFirst(draft: Draft, settings: Settings): Draft {
  const content = contentAround(numberCells(draft.text, settings), { ...draft, kind: 'remove' });
  const text = content.join('');
  if (!text || !isSettled(text, settings)) return draft;
  return layOut(asCents(text[0] === '-' ? '-' : '', content, settings), settings);
}

/** Adds a step to the number on screen, without snapping to a grid. Empty counts as zero. */
export function stepNumber(draft: Draft, direction: 1 | -1, large: boolean, settings: Settings): Draft | undefined {
  const read = readDecimal(draft.text, settings);
  if ('issue' in read) return undefined;
  const next = add(read.status === 'valid' ? read.value : '0', large ? settings.largeStep : settings.step, direction);
  return withCaretAtEnd(restText(clamp(next, settings), settings, true), settings);
}

const withCaretAtEnd = (text: string, settings: Settings): Draft =>
  draftAt(text, numberCells(text, settings).at(-1)?.end);

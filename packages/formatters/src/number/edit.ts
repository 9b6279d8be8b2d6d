import { contentAround, draftAt } from '../caret/cells.ts';
import { add } from '../decimal/decimal.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { TEXT_LIMIT, tooLong } from '../format/result.ts';
import { centsFirst } from './cents-first.ts';
import { isSettled, numberCells, show } from './content.ts';
import { insert } from './insert.ts';
import { clamp, readDecimal } from './read.ts';
import type { Settings } from './settings.ts';
import { typeKey } from './type-key.ts';
import { restText } from './write.ts';

export function editNumber(draft: Draft, change: Change, settings: Settings): Draft | Refusal {
  if (change.text.length > TEXT_LIMIT) return { refused: tooLong(TEXT_LIMIT) };
  const { decimalKey, maxFraction, options } = settings;
  const till = options.entry === 'centsFirst' && maxFraction > 0;
  const cells = numberCells(draft.text, settings, change.end);
  const [before, after] = contentAround(cells, change);

  if (change.kind === 'insert') {
    const next = insert(before, after, change.text, settings);
    const read = till && !('refused' in next) && readDecimal(next.text, settings);
    return read && read.status === 'valid' ? endOf(restText(read.value, settings, true), settings) : next;
  }
  if (till && isSettled(before + after, settings)) {
    // A till's decimal sign is decoration, so a deletion goes through it to a digit.
    const sides = change.text
      ? ([before, after] as const)
      : contentAround(
          cells.filter((cell) => cell.char !== decimalKey),
          change,
        );
    return centsFirst(sides[0], sides[1], draft, change, settings);
  }
  return change.text ? typeKey(before, after, draft, change, settings) : show(before, after, settings);
}

/** Adds a step to the number on screen, without snapping to a grid. Empty counts as zero. */
export function stepNumber(draft: Draft, direction: 1 | -1, large: boolean, settings: Settings): Draft | undefined {
  const read = readDecimal(draft.text, settings);
  if ('issue' in read) return undefined;
  const next = add(read.status === 'valid' ? read.value : '0', large ? settings.largeStep : settings.step, direction);
  return endOf(restText(clamp(next, settings), settings, true), settings);
}

const endOf = (text: string, settings: Settings): Draft => draftAt(text, numberCells(text, settings).at(-1)?.end);

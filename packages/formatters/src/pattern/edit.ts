import { caretAfter, contentAround, draftAt } from '../caret/cells.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { TEXT_LIMIT, tooLong } from '../format/result.ts';
import { layOut, literalAfter } from './pattern.ts';
import { charsOf, type Reader } from './reader.ts';

/** A run of keys as it was typed. The screen cannot tell whether the person or the field wrote a literal. */
interface Run {
  keys: string;
  caret: number;
}

export function editPattern({ text, state }: Draft, change: Change, reader: Reader): Draft | Refusal {
  if (change.text.length > TEXT_LIMIT) return { refused: tooLong(TEXT_LIMIT) };
  const [before, after] = contentAround(reader.cells(text), change);
  const pasted = change.kind === 'insert';
  const entered = pasted ? change.text.trim().normalize() : change.text;
  if (!entered) return show([...before], [...after], '', reader);

  // Keys are read together with those before them, so they mean what their paste would.
  const run = state as Run | undefined;
  const continues = !after && run?.caret === change.start && change.start === change.end;
  let keys = (continues ? run.keys : text.slice(0, change.start)) + entered;
  // Before the first slot, a paste may bring the literal again, and the caret may be inside it.
  if (!before && (pasted || change.start < text.length) && 'content' in reader.read(entered)) keys = entered;
  const read = reader.read(keys);
  if ('code' in read) return { refused: read };

  const head = charsOf(read.content);
  const content = [...head, ...after];
  // What follows the caret may sit in the wrong slots for now: the next key can shift it back.
  const excused = after && content.length <= reader.patternFor(content).slots.length;
  const unfit = excused ? undefined : reader.findUnfit(content);
  if (unfit) return { refused: unfit };
  const next = show(head, [...after], read.typed, reader);
  return { ...next, state: { keys, caret: next.start } satisfies Run };
}

/** Lays content out with the caret behind `head`, or behind as much of the next literal as was typed. */
function show(head: string[], tail: string[], typed: string, reader: Reader): Draft {
  const content = [...head, ...tail];
  const pattern = reader.patternFor(content);
  const text = layOut(pattern, content);
  let start = 0;
  const cells = content.map((char, index) => {
    start += (pattern.slots[index]?.lead.length ?? 0) + char.length;
    return { char, start: start - char.length, end: start };
  });
  const caret = caretAfter(cells, head.join('').length);
  if (!typed || (!head.length && tail.length)) return draftAt(text, caret);

  const literal = literalAfter(pattern, head.length);
  if (literal.startsWith(typed) && text.length > caret) return draftAt(text, caret + typed.length);
  return text.length > caret ? draftAt(text, caret) : draftAt(text + typed);
}

import { caretAfter, contentAround, draftAt } from '../caret/cells.ts';
import { showKeys, type KeyRules } from '../format/flag-keys.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { isWord } from '../text/characters.ts';
import type { Match } from './match.ts';
import { layOut, literalAfter } from './pattern.ts';
import { charsOf, type Reader } from './reader.ts';

/** How a pattern is typed. */
export function patternRules(reader: Reader, parse: KeyRules['parse']): KeyRules {
  const rules: KeyRules = {
    parse,
    edit: (draft, change) => editPattern(draft, change, reader, rules),
    findUnusable(text) {
      const read = reader.read(text.normalize());
      return 'code' in read ? read : reader.findUnfit(charsOf(read.content));
    },
    layOut(text) {
      const { content, typed } = reader.read(text.normalize()) as Match;
      return show(charsOf(content), [], typed, reader);
    },
    // Letters and digits that an edit has shifted into the wrong slots are still laid out by the pattern.
    canEdit(text) {
      if (!rules.findUnusable(text)) return true;
      const content = charsOf(reader.cells(text));
      const pattern = reader.patternFor(content);
      return content.length <= pattern.slots.length && content.every(isWord) && layOut(pattern, content) === text;
    },
  };
  return rules;
}

function editPattern({ text }: Draft, change: Change, reader: Reader, rules: KeyRules): Draft | Refusal {
  const [before, after] = contentAround(reader.cells(text), change);
  const pasted = change.kind === 'insert';
  const entered = pasted ? change.text.trim().normalize() : change.text;
  if (!entered) return show([...before], [...after], '', reader);

  // Before the first slot, a paste may bring the literal again, and the caret may be inside it.
  const standsAlone = !before && 'content' in reader.read(entered);
  const keys = standsAlone ? entered : text.slice(0, change.start) + entered;
  if (!after) {
    const refused = rules.findUnusable(keys);
    return refused ? { refused } : showKeys(keys, rules);
  }
  const read = reader.read(keys);
  if ('code' in read) return { refused: read };

  const head = charsOf(read.content);
  const content = [...head, ...after];
  // What follows the caret may sit in the wrong slots for now: the next key can shift it back.
  const unfit = content.length > reader.patternFor(content).slots.length && reader.findUnfit(content);
  return unfit ? { refused: unfit } : show(head, [...after], read.typed, reader);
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

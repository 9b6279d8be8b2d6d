import { issue } from '@fieldwright/formatters/internal';
import { onScreen, writeText, type Completion, type EditorState, type Fault } from '@fieldwright/input/internal';
import type { ItemReader } from './item-reader.ts';
import { takeItems } from './take-items.ts';

/** A list of items, and the input for the next one. */
export interface ItemsDraft<T> {
  items: T[];
  entry: EditorState<string>;
  /** `failed`: the text could not be added. `blocked`: it could be an item, and has to wait for the person's Enter. */
  attempt?: 'failed' | 'blocked';
  /** What the person last added and removed, for screen readers. */
  lastChange: { added: T[]; removed: T[] };
}

/** The text in the input. */
export const entryText = <T>({ entry }: ItemsDraft<T>): string => onScreen(entry).draft.text;

/** Puts a text in the input, with the caret at its end. It has no history, or undo would enter an item twice. */
export function withText<T>(draft: ItemsDraft<T>, text: string): ItemsDraft<T> {
  const emptied = writeText(draft.entry, null, 'app');
  return { ...draft, entry: text ? writeText(emptied, text, 'app') : emptied };
}

/** The draft with other items, as the person chose them. */
export function withItems<T>(draft: ItemsDraft<T>, items: T[]): ItemsDraft<T> {
  const before = draft.items;
  if (items === before) return draft;
  const removed = items.length < before.length ? before.filter((item) => !items.includes(item)) : [];
  return { ...draft, items, lastChange: { added: items.slice(before.length), removed } };
}

/** Makes items of the text. Unless it is `finished`, the person is still typing what follows the last separator. */
export function addText<T>(reader: ItemReader<T>, draft: ItemsDraft<T>, finished: boolean): Completion<ItemsDraft<T>> {
  const { items } = draft;
  const texts = reader.split(entryText(draft), finished);
  const unfinished = finished ? [] : [texts.pop()!.trimStart()];
  const { added, left, repeated } = takeItems(reader, items, texts);
  const tried = { ...draft, attempt: left.length ? ('failed' as const) : undefined };
  // Text of which nothing could be used stays exactly as it was typed.
  if (left.length && !added.length && !repeated) return { draft: tried };
  const remark =
    repeated && issue('already-added', '“{text}” is already added', { text: reader.textOf(repeated.item) });
  return {
    draft: withText(
      withItems(tried, added.length ? [...items, ...added] : items),
      [...left, ...unfinished].join(reader.joiner),
    ),
    notice: remark && { issue: remark, cause: 'remark' },
  };
}

export function faultOf<T>(reader: ItemReader<T>, draft: ItemsDraft<T>): Fault | undefined {
  const { items, attempt } = draft;
  const text = entryText(draft).trim();
  const failed = attempt === 'failed';
  const ofText = text ? takeItems(reader, items, reader.split(entryText(draft), true)).issue : undefined;
  if (ofText) return { issue: ofText, urgent: failed, flagged: failed };
  if (text && attempt === 'blocked') return { issue: issue('not-added', 'Press Enter to add “{text}”', { text }) };
  for (const item of items) {
    const ofItem = reader.issueOf(item);
    if (ofItem) return { issue: ofItem };
  }
  return undefined;
}

/** Whether the app only added items to a list, or only removed some. Any other list is that of another record. */
export function isSameList<T>(reader: ItemReader<T>, before: T[], after: T[]): boolean {
  const [shorter, longer] = before.length < after.length ? [before, after] : [after, before];
  const keys = new Set(longer.map(reader.keyOf));
  return shorter.length > 0 && shorter.every((item) => keys.has(reader.keyOf(item)));
}

import {
  completeText,
  initialState,
  onScreen,
  rawTextOf,
  readText,
  restoreText,
  setFormat,
  writeText,
  type EditorState,
} from '@fieldwright/input/internal';
import { sameData } from '../../core/controller/same-data.ts';
import { both, type PairFormat, type Two } from './pair-format.ts';
import { readPair, type PairReading } from './read-pair.ts';

export type Part = EditorState<string>;

/** Two texts that make one value. Each has its own caret and history. */
export interface PairDraft<T> {
  format: PairFormat<T>;
  parts: Two<Part>;
  choice?: string;
  /** A value that was given or committed, and the inputs as they were then. It may have seconds that they do not show. */
  held?: { value: T; signature: string; choice?: string };
  reading: PairReading<T>;
}

export const textsOf = <T>({ parts }: PairDraft<T>): Two<string> => both((at) => parts[at].reading.draft.text);

/** What each input holds and who put it there. It stays the same for as long as the person leaves both alone. */
const signatureOf = (parts: Two<Part>) =>
  JSON.stringify(parts.map(onScreen).map(({ origin, value }) => [origin, value]));

const showsAppValue = <T>({ parts }: PairDraft<T>) => parts.every((part) => onScreen(part).origin === 'app');

/** Changes a draft, and reads it again. */
export function update<T>(before: PairDraft<T>, changes: Partial<PairDraft<T>>): PairDraft<T> {
  const draft = { ...before, ...changes };
  const { format, parts, choice, held } = draft;
  const isStillShown = held?.signature === signatureOf(parts) && held.choice === choice;
  const reading = readPair(
    format,
    both((at) => readText(parts[at])),
    choice,
    isStillShown ? held.value : undefined,
  );
  // An equal value keeps its identity, so that no check starts again.
  if (sameData(reading.value, before.reading.value)) reading.value = before.reading.value;
  return { ...draft, reading };
}

export const withPart = <T>({ parts }: PairDraft<T>, index: number, part: Part): Two<Part> =>
  both((at) => (at === index ? part : parts[at]));

export function emptyPair<T>(format: PairFormat<T>): PairDraft<T> {
  return { format, parts: both((at) => initialState(format.formats[at], null)), reading: { value: null } };
}

/** Notes that the inputs, as they are, stand for a value. */
export function hold<T>(draft: PairDraft<T>, value: T | null): PairDraft<T> {
  const { parts, choice } = draft;
  return update(draft, { held: value === null ? undefined : { value, signature: signatureOf(parts), choice } });
}

/** Writes a value into both inputs. One of another type is shown as text, so that the person can replace it. */
export function show<T>(draft: PairDraft<T>, value: T | null, cause: 'app' | 'correction' = 'app'): PairDraft<T> {
  const split = value === null ? { parts: [null, null] } : draft.format.split(value);
  const { parts: values, choice }: { parts: (string | null)[]; choice?: string } = split ?? {
    parts: [rawTextOf(value)],
  };
  return hold({ ...draft, parts: both((at) => writeText(draft.parts[at], values[at] ?? null, cause)), choice }, value);
}

/** Reads one input for good, and writes it the format's way if it can be read. */
export function finishPart(part: Part): Part {
  const { draft } = completeText(part, false);
  const { value, unreadable } = readText(draft);
  return unreadable ? draft : writeText(draft, value, 'commit');
}

export function restorePair<T>(draft: PairDraft<T>, earlier: PairDraft<T>): PairDraft<T> {
  const { held, choice } = earlier;
  const restored = update(draft, {
    parts: both((at) => restoreText(draft.parts[at], earlier.parts[at])),
    held,
    choice,
  });
  // The texts that are back may be those of another time zone.
  return (held && carryOver(restored, held.value, earlier.format, showsAppValue(restored))) || restored;
}

/** The draft in another format. `final`: its texts have been committed. */
export function inPairFormat<T>(before: PairDraft<T>, format: PairFormat<T>, final: boolean): PairDraft<T> {
  const { value, held } = before.reading;
  const parts = both((at) => {
    const [part, own] = [before.parts[at], format.formats[at]];
    return own === part.format ? part : setFormat(part, own, { final });
  });
  const draft = update(before, { format, parts });
  return carryOver(draft, value, before.format, !!held && showsAppValue(before)) ?? (held ? hold(draft, value) : draft);
}

/**
 * The inputs show `value` as the format `old` wrote it. Writes it anew if its parts are others now, or lets it go if the
 * texts have another meaning. Gives `undefined` if neither is needed. `isApps`: the value came from the app.
 */
function carryOver<T>(
  draft: PairDraft<T>,
  value: T | null,
  old: PairFormat<T>,
  isApps: boolean,
): PairDraft<T> | undefined {
  const { format } = draft;
  const changesZone = old.zone !== format.zone;
  const keepsInstant = changesZone && !!old.zone && !!format.zone;
  if (value !== null && (keepsInstant || isApps) && !sameData(old.split(value), format.split(value)))
    return show(draft, value);
  return changesZone && !isApps ? hold(draft, null) : undefined;
}

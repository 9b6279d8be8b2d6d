import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import {
  rawTextOf,
  type Applied,
  type CommitIntent,
  type EditingOptions,
  type FieldIntent,
} from '@fieldwright/input/internal';
import { sameData } from '../../core/controller/same-data.ts';
import { both, type PairFormat, type Parts } from './pair-format.ts';
import { readPair, type PairReading } from './read-pair.ts';
import type { PartIntent, PartOutcome, TwoBoxes } from './two-boxes.ts';

/** What can be asked of a field with two inputs. */
export type PairIntent<T> =
  | FieldIntent<T | null>
  /** Something has happened in one input. */
  | { type: 'part'; index: 0 | 1; intent: PartIntent }
  /** Focus has gone from one input to another part of the field. */
  | { type: 'leavePart'; index: 0 | 1 }
  /** Replaces the choice, and each text that is given. */
  | ({ type: 'fill'; reason: ChangeReason } & Parts<string | undefined>)
  | { type: 'escape' }
  /** New options have given the texts a value, while the edit goes on. */
  | { type: 'lateValue' }
  | { type: 'setFormat'; format: PairFormat<T> };

/** A value that was given or committed, and the inputs as they were then. */
interface Held<T> {
  value: T;
  signature: string;
  choice?: string;
}

/** Makes one edit and one value out of two inputs, by the rules that the editor of a single text follows. */
export class PairEditor<T> {
  /** The value that the app was last given, or gave. */
  value: T | null = null;
  reading: PairReading<T> = { value: null };
  edit: 'none' | 'open' | 'submitted' = 'none';
  choice?: string;
  /** What a commit did in place of keeping an unreadable entry. */
  correction?: Issue;
  #held?: Held<T>;
  /** What Escape goes back to, beside the last commit of each input. `format` is the one of that moment. */
  #lastCommit: { held?: Held<T>; choice?: string; format?: PairFormat<T> } = {};

  constructor(
    private readonly boxes: TwoBoxes,
    public format: PairFormat<T>,
    public options: EditingOptions,
  ) {}

  get text(): string {
    return this.boxes.texts.filter(Boolean).join(this.format.separator);
  }

  /** What the inputs would mean at a commit. */
  get finalReading(): PairReading<T> {
    return this.#read(true);
  }

  isSame(a: T | null, b: T | null): boolean {
    return sameData(a, b) || (a !== null && b !== null && this.format.equals(a, b));
  }

  /** `hasFocus`: the person is somewhere in the field. */
  apply(intent: PairIntent<T>, hasFocus: boolean): Applied<T | null> {
    const { boxes } = this;
    switch (intent.type) {
      case 'part': {
        const { index, intent: own } = intent;
        const outcome = boxes.apply(index, own);
        return this.#report([outcome], outcome.change?.[1].reason ?? 'input');
      }
      case 'leavePart':
        return this.#report([boxes.applyWithinEdit(intent.index, { type: 'commit', cause: 'leave' })], 'input');
      case 'fill': {
        const chose = { edited: intent.choice !== this.choice };
        this.choice = intent.choice;
        return this.#report([chose, ...this.#fill(intent.parts, intent.reason)], intent.reason);
      }
      case 'escape':
        return this.edit === 'open' ? this.#escape() : {};
      case 'lateValue':
        return this.#report([], 'input', true);
      case 'commit':
        return this.#commit(intent, hasFocus);
      case 'transform':
        if (this.isSame(intent.value, this.value)) return {};
        this.#show(intent.value);
        return this.#handOver(this.edit);
      case 'setValue':
        this.#setValue(intent.value, this.edit === 'open' && hasFocus, intent.rewritesEdit);
        return {};
      case 'reset': {
        const isNews = !this.isSame(intent.value, this.value);
        this.#setValue(intent.value, false);
        return { change: isNews ? this.#details('reset') : undefined };
      }
      case 'setFormat':
        this.#setFormat(intent.format);
        return {};
    }
  }

  #read(final: boolean): PairReading<T> {
    const [held, { boxes, choice }] = [this.#held, this];
    const stillShown = held?.signature === boxes.signature && held.choice === choice;
    const reading = readPair(this.format, boxes.read(final), choice, stillShown ? held.value : undefined);
    // An equal value keeps its identity, so that no check starts again.
    return sameData(reading.value, this.reading.value) ? { ...reading, value: this.reading.value } : reading;
  }

  #details(reason: ChangeReason): [T | null, ChangeDetails] {
    const { value, text } = this;
    return [value, { text, plainText: value === null ? '' : this.format.plainTexts(value).join('/'), reason }];
  }

  #fill(texts: (string | undefined)[], reason: ChangeReason): PartOutcome[] {
    return both((index) => {
      const text = texts[index];
      return text === undefined ? {} : this.boxes.apply(index, { type: 'fill', text, reason });
    });
  }

  /** Reads the inputs after the person's act, and reports the value if the options say so. */
  #report(
    outcomes: PartOutcome[],
    reason: ChangeReason,
    mayDiffer = outcomes.some(({ change }) => change),
  ): Applied<T | null> {
    const { commit, invalidText } = this.options;
    const { value, fault } = (this.reading = this.#read(false));
    const edited = outcomes.some((outcome) => outcome.edited);
    if (edited) [this.edit, this.correction] = ['open', undefined];
    const isNews = edited || (mayDiffer && !this.isSame(value, this.value));
    const reports = isNews && commit !== 'blur' && !(invalidText === 'revert' && fault && value === null);
    if (reports) this.value = value;
    return {
      edited,
      change: reports ? this.#details(reason) : undefined,
      handled: outcomes.some(({ handled }) => handled),
      announce: () => outcomes.forEach(({ announce }) => announce?.()),
    };
  }

  #restoreLastCommit(): PartOutcome[] {
    const { held, choice, format } = this.#lastCommit;
    [this.#held, this.choice] = [held, choice];
    const outcomes = both((index) => this.boxes.apply(index, { type: 'escape' }));
    // The texts that are back may be those of another time zone.
    if (held && format) this.#carryOver(held.value, format, this.boxes.showsAppValue, false);
    return outcomes;
  }

  #escape(): Applied<T | null> {
    const applied = this.#report([{ edited: true, handled: true }, ...this.#restoreLastCommit()], 'escape');
    // New options can give the committed texts a value that the app has not heard of. The next commit tells it.
    if (this.isSame(this.reading.value, this.value)) this.edit = 'none';
    return applied;
  }

  #commit({ cause, transformed }: CommitIntent<T | null>, hasFocus: boolean): Applied<T | null> {
    const { fault, held } = this.finalReading;
    const isUnreadable = !!fault && !held;
    // A script's submit leaves the text alone while the person is in the field. A fault stops it.
    const goesOn = cause === 'script' && hasFocus;
    if (goesOn && isUnreadable) return {};
    const ends = goesOn ? this.edit === 'open' : this.edit !== 'none';
    const corrections = ends && isUnreadable ? this.#correct() : [];
    const outcomes = [...corrections, ...both((index) => this.boxes.apply(index, { type: 'commit', cause }))];
    const stopsSubmit = corrections.length > 0 || outcomes.some((outcome) => outcome.stopsSubmit);
    this.reading = this.#read(false);
    if (!ends) return { stopsSubmit };

    if (transformed !== undefined && !this.isSame(transformed, this.reading.value)) this.#show(transformed);
    else this.#hold(this.reading.value);
    const announce = () => outcomes.forEach((outcome) => outcome.announce?.());
    return { ...this.#handOver(goesOn ? 'submitted' : 'none'), stopsSubmit, announce };
  }

  /** Deals with an entry that gives no value, as `invalidText` says. */
  #correct(): PartOutcome[] {
    const { text, options } = this;
    if (options.invalidText === 'revert') {
      this.correction = issue('reverted', '“{text}” could not be used, so the earlier value is back', { text });
      return this.#restoreLastCommit();
    }
    if (options.invalidText !== 'clear') return [];
    this.correction = issue('cleared', '“{text}” could not be used, so it was cleared', { text });
    return this.#fill(['', ''], 'commit');
  }

  #handOver(edit: typeof this.edit): Applied<T | null> {
    const isNews = !this.isSame(this.reading.value, this.value);
    const wasOpen = this.edit === 'open';
    this.value = this.reading.value;
    this.edit = edit;
    this.#lastCommit = { held: this.#held, choice: this.choice, format: this.format };
    const report = this.#details('commit');
    return { change: isNews ? report : undefined, commit: isNews || wasOpen ? report : undefined };
  }

  #hold(value: T | null): void {
    this.#held = value === null ? undefined : { value, signature: this.boxes.signature, choice: this.choice };
    this.reading = this.#read(false);
  }

  /** Writes a value into both inputs. One of another type is shown as text, so that the person can replace it. */
  #show(value: T | null, withinEdit = false): void {
    const { boxes } = this;
    const split = value === null ? { parts: [null, null] } : this.format.split(value);
    const { parts, choice }: { parts: (string | null)[]; choice?: string } = split ?? {
      parts: [rawTextOf(value), null],
    };
    both((index) => {
      const intent = { type: 'setValue', value: parts[index] ?? null } as const;
      return withinEdit ? boxes.applyWithinEdit(index, intent) : boxes.apply(index, intent);
    });
    this.choice = choice;
    this.#hold(value);
    if (!withinEdit) this.#lastCommit = { held: this.#held, choice, format: this.format };
  }

  #setValue(value: T | null, stillEditing: boolean, rewritesEdit = false): void {
    // The app's default for an empty field must not hide why a submit was stopped.
    if (!rewritesEdit || this.value !== null) this.correction = undefined;
    // The app's version of the edit is part of that edit, so Escape goes back further.
    this.#show(value, stillEditing && rewritesEdit && this.options.commit !== 'blur');
    this.value = value;
    this.edit = stillEditing ? 'open' : 'none';
    if (!stillEditing) this.boxes.forgetEdits();
  }

  /**
   * The inputs show `value` as the format `old` wrote it. Writes it anew if its parts are others now, or lets it go
   * if the texts have another meaning. Returns whether it did either. `isApps`: the value came from the app.
   */
  #carryOver(value: T | null, old: PairFormat<T>, isApps: boolean, withinEdit: boolean): boolean {
    const { format } = this;
    const changesZone = old.zone !== format.zone;
    const keepsInstant = changesZone && !!old.zone && !!format.zone;
    if (value !== null && (keepsInstant || isApps) && !sameData(old.split(value), format.split(value))) {
      this.#show(value, withinEdit);
    } else if (changesZone && !isApps) this.#hold(null);
    else return false;
    return true;
  }

  #setFormat(format: PairFormat<T>): void {
    const { boxes, reading: before, format: old } = this;
    const { value } = before;
    const isApps = !!before.held && boxes.showsAppValue;
    this.format = format;
    boxes.setFormats(format.formats);
    const hasChanged = this.#carryOver(value, old, isApps, this.edit === 'open');
    if (!hasChanged && before.held) this.#hold(value);
    this.reading = this.#read(false);
    // New options can give the texts a value, or take it away. The next commit tells the app.
    if (!this.isSame(this.reading.value, value)) this.edit = 'open';
  }
}

import type { Page, Snapshot } from './page.test-kit.tsx';
import { same, UNREADABLE } from '../reader.test-kit.ts';

/** What a step may do to the field. A step with none of these must leave even the text and the selection alone. */
export interface Effects {
  /** The person changes the text or the choice. */
  edits?: boolean;
  /** The text that the edit puts in, and whether it comes as keys. */
  inserts?: { text: string; asKeys: boolean };
  /** The edit goes back to an earlier state. */
  restores?: boolean;
  /** The text may be written another way, but keeps its meaning. */
  respells?: boolean;
  /** The edit is finished, so the field may correct it if it says so. */
  commits?: boolean;
  submits?: boolean;
  /** New props read the person's text anew, and may give it another value. */
  rereads?: boolean;
  /** A reset or a new value from the app. */
  replaces?: { value: unknown };
}

/** What the field stands for. Only a value that is `fromApp` may be shown rounded. */
interface Entered {
  value: unknown;
  fromApp: boolean;
}

/** What the person has entered, and the three invariants that hold it against the page. */
export class Model {
  entered: Entered;
  /** The props have changed in this run, so the text may be left over from another format. */
  propsChanged = false;
  #earlier: Entered[] = [];
  /** What each text stood for when it was last on screen. */
  #lastEnteredAs = new Map<string, Entered>();
  /** The keys that made the whole text, while nothing else has touched it. */
  #keys?: string;
  /** A composition or an autofill may have put text in the history that no step has left on screen. */
  #hasUnseenText = false;
  /** The person has changed the text since the last commit. Backspace in an empty field starts no draft. */
  #hasDraft = false;
  #lastSubmitStopped = false;
  #log: string[] = [];

  constructor(private readonly page: Page) {
    this.entered = { value: page.reader.normalize(page.start), fromApp: true };
  }

  /** Does one thing to the page, and checks the invariants. */
  async step(name: string, effects: Effects, act: () => unknown): Promise<void> {
    const { page } = this;
    const [before, wasComposing] = [page.look(), page.composition !== undefined];
    page.submits = [];
    page.picked = undefined;
    await act();
    await page.settle();
    if (effects.submits) await page.finishSubmit();
    const after = page.look();
    this.#log.push(`${name.padEnd(28)} ${JSON.stringify(after)}`);

    // A composition that ends is an edit: only now does the format get its keys.
    const composed = wasComposing && (page.composition === undefined || !!effects.respells);
    this.#hasUnseenText ||= wasComposing || (!!effects.edits && !after.focused);
    if (effects.commits || effects.replaces) this.#hasDraft = false;
    else if (effects.edits && after.text !== before.text) this.#hasDraft = true;
    const enteredBefore = this.entered;
    if (effects.replaces) this.#follow(effects.replaces.value, after);
    else if (effects.edits || composed) this.#takeEdit(effects, before, after, composed);
    else if (effects.rereads && !this.entered.fromApp && !this.#shows(this.entered, after.text))
      this.entered = { value: page.reader.meaningOf(after.text), fromApp: false };
    else this.#enteredIsKept(effects, before, after);
    this.#earlier.push(enteredBefore);
    this.#lastEnteredAs.set(after.text, this.entered);
    this.#typedIsPasted(effects, before, after);
    this.#formDataIsShown(after);
    for (const submit of page.submits) this.#sentIsShown(submit, wasComposing ? undefined : enteredBefore);
    this.#stoppedSubmitSaysWhy(effects, after);
    if (effects.edits && after.text !== before.text) this.#appHearsOfEdit(after);
  }

  /** Once the person has left and the app has answered, both have the same value, or the field has an error. */
  checkAtRest(): void {
    const { page, entered } = this;
    const now = page.look();
    if (now.focused || page.setup.app === 'uncontrolled' || !this.#maySend(now) || this.propsChanged) return;
    // A suspended field gets no props, so it cannot show the app's default yet.
    const awaitsDefault = page.hiddenBy === 'Suspense' && same(now.held, page.stored(entered.value));
    this.check(same(now.held, entered.value) || awaitsDefault, 'Sent is shown: at rest, the app holds another value');
  }

  check(holds: boolean, fault: string): void {
    if (!holds) throw new Error([fault, `Entered: ${JSON.stringify(this.entered)}`, ...this.#log].join('\n'));
  }

  #shows({ value, fromApp }: Entered, text: string): boolean {
    const { reader } = this.page;
    if (reader.means(text, value)) return true;
    return value !== UNREADABLE && reader.writes(value, text) && (fromApp || !reader.allows(value));
  }

  /** A hidden field cannot draw its message. */
  #saysWhy({ message }: Snapshot): boolean {
    return !!message || !!this.page.hiddenBy;
  }

  #maySend({ text }: Snapshot): boolean {
    const { reader } = this.page;
    return reader.allows(reader.meaningOf(text)) && reader.allows(this.entered.value);
  }

  #follow(value: unknown, after: Snapshot): void {
    this.entered = { value: this.page.reader.normalize(value), fromApp: true };
    this.check(this.#shows(this.entered, after.text) || this.#takeFallback(after), 'The new value is not shown');
  }

  #takeEdit({ inserts, restores }: Effects, before: Snapshot, after: Snapshot, composed: boolean): void {
    const { reader, picked, sample } = this.page;
    if (sample.read) {
      if (picked !== undefined) this.entered = { value: reader.meaningOf(picked), fromApp: false };
      const kept = this.#shows(this.entered, after.text) || this.#takeFallback(after);
      return this.check(kept, 'Entered is kept: the choice was taken back');
    }
    const typed = { value: reader.meaningOf(after.text), fromApp: false };
    const earlier = this.#earlierShownBy(after) ?? (restores ? this.#earlierFallbackShownBy(after) : undefined);
    if (restores) {
      const known = earlier || !after.text || this.propsChanged || this.#hasUnseenText;
      this.check(!!known, 'Entered is kept: what came back was never there');
    }
    const overwrites = inserts?.text && before.selection[0] !== before.selection[1] && !after.message;
    // A composition is read by the format that the field has when it ends. One that is refused leaves what was there.
    const readAnew = composed && this.propsChanged && after.text === before.text && !earlier?.fromApp;
    if (readAnew) this.entered = typed;
    else if ((restores || composed) && earlier) this.entered = earlier;
    else if (after.text !== before.text || overwrites) this.entered = typed;
  }

  /** What the field stood for when it last had this text. Of several, the one that the form holds. */
  #earlierShownBy({ text, entries }: Snapshot): Entered | undefined {
    // Text that comes back from another format, and is not sent, still stands for the value that it had there.
    const leftOver = this.propsChanged && !entries.length && this.#lastEnteredAs.get(text);
    if (leftOver && leftOver.value !== UNREADABLE) return leftOver;
    const shown = [...this.#earlier, this.entered].filter((earlier) => this.#shows(earlier, text));
    return shown.findLast(({ value }) => same(this.page.reader.entriesOf(value), entries)) ?? shown.at(-1);
  }

  /** Escape ends the edit. If it empties the field, as in a search, an app that stores `value ?? 0` fills that at once. */
  #earlierFallbackShownBy({ text, told, held }: Snapshot): Entered | undefined {
    const fallback = { value: held, fromApp: true };
    const wasEmpty = [...this.#earlier, { value: told }].some(
      ({ value }) => value !== held && same(this.page.stored(value), held),
    );
    return wasEmpty && this.#shows(fallback, text) ? fallback : undefined;
  }

  /** An app that stores `value ?? 0` fills an empty field, once the edit is over. */
  #takeFallback({ text }: Snapshot): boolean {
    const fallback = { value: this.page.stored(this.entered.value), fromApp: true };
    if (fallback.value === this.entered.value || !this.#shows(fallback, text)) return false;
    this.entered = fallback;
    return true;
  }

  /** Only the person, a reset, or a really new value from the app removes what the person entered. */
  #enteredIsKept({ respells, commits }: Effects, before: Snapshot, after: Snapshot): void {
    const { reader, setup, props } = this.page;
    const { value } = this.entered;
    const meaning = reader.meaningOf(after.text);
    // A revert may bring back the app's value where the person had typed the same. It may be shown rounded again.
    const reverts = commits && setup.editing.invalidText === 'revert' && !this.#maySend(before);
    if (reverts && !before.entries.length) {
      const given = this.#earlier.findLast((earlier) => earlier.fromApp && same(earlier.value, value));
      if (given && reader.carries(after.entries, value)) this.entered = given;
    }
    if (after.text === before.text) {
      const keepsSelection = respells || commits || !after.focused || same(after.selection, before.selection);
      this.check(keepsSelection, 'Entered is kept: the selection moved');
      // Another format may read what the last one could not. A revert may write the same text for an earlier value,
      // which a new format does not allow.
      const restored = reverts && after.entries.length ? this.#earlierShownBy(after) : undefined;
      // The default that fills a cleared field may have the very text that was cleared.
      const cleared = commits && setup.editing.invalidText === 'clear' && this.#saysWhy(after);
      const filled = cleared ? this.#unreadableFallbackShownBy(after) : undefined;
      if (value === UNREADABLE) this.entered = restored ?? filled ?? { value: meaning, fromApp: false };
      else if (this.#shows(this.entered, after.text) || meaning === UNREADABLE) return;
      else
        this.check(this.#saysWhy(after) || !after.entries.length, 'Entered is kept: the text has another meaning now');
      return;
    }
    if ((!this.#hasDraft || this.#keys === undefined) && this.#takeFallback(after)) return;
    this.check(respells || commits || !!this.page.sample.read, 'Entered is kept: the text was rewritten');
    if (value !== UNREADABLE && this.#shows(this.entered, after.text)) return;
    if (value === UNREADABLE && reader.hasSameParts?.(before.text, after.text)) return;
    // Another format may read what the last one could not, and write that same value its own way.
    const isReadAtLast = value === UNREADABLE && this.propsChanged && meaning !== UNREADABLE;
    if (isReadAtLast && respells && same(reader.meaningOf(before.text), meaning)) {
      this.entered = { value: meaning, fromApp: false };
      return;
    }

    const corrects = props.outOfRange === 'clamp' || (setup.editing.invalidText ?? 'keep') !== 'keep';
    const neededIt = !this.#maySend(before) || (this.propsChanged && !!before.message);
    this.check(commits && corrects && neededIt && this.#saysWhy(after), 'Entered is kept: the value was replaced');
    this.entered = this.#unreadableFallbackShownBy(after) ??
      this.#earlierShownBy(after) ?? { value: meaning, fromApp: false };
  }

  /** An app's default fills a field that was cleared, even if a new format cannot read that default. */
  #unreadableFallbackShownBy({ text }: Snapshot): Entered | undefined {
    const { reader } = this.page;
    const fallback = { value: this.page.stored(reader.normalize(null)), fromApp: true };
    return reader.meaningOf(text) === UNREADABLE && this.#shows(fallback, text) ? fallback : undefined;
  }

  /** Keying in a text gives the value that `parse` gives it, or no value and a reason. */
  #typedIsPasted({ inserts, ...effects }: Effects, before: Snapshot, after: Snapshot): void {
    const { reader, composition } = this.page;
    if (!inserts) {
      if (effects.edits || effects.respells || effects.commits || effects.replaces) this.#keys = undefined;
      return;
    }
    const [start, end] = before.selection;
    const lead = end - start === before.text.length ? '' : inserts.asKeys ? this.#keys : undefined;
    // A message may be that of a refused key. The keys after it make another text.
    this.#keys = lead === undefined || after.message || composition !== undefined ? undefined : lead + inserts.text;
    if (this.#keys === undefined) return;
    const [typed, pasted] = [reader.meaningOf(after.text), reader.meaningOf(this.#keys)];
    // A separator alone may leave the text empty.
    const neitherHasValue = pasted === UNREADABLE && !after.text;
    this.check(
      same(typed, pasted) || (typed === UNREADABLE && inserts.asKeys) || neitherHasValue,
      `Typed is pasted: parse gives ${JSON.stringify(pasted)}`,
    );
    if (!inserts.asKeys && inserts.text) this.#keys = undefined;
  }

  /** The values that a text may be sent as: its meaning, or the app's own value, of which it may be a rounding. */
  #valuesOf(text: string): unknown[] {
    const { entered } = this;
    return [this.page.reader.meaningOf(text), ...(this.#shows(entered, text) ? [entered.value] : [])];
  }

  /** A script can read the form's data at any time, with no submit. It must never find a stale value. */
  #formDataIsShown(now: Snapshot): void {
    const { reader, composition } = this.page;
    if (composition !== undefined) return;
    const current = this.#valuesOf(now.text).some((value) => reader.carries(now.entries, value));
    const blocked = !this.#maySend(now) || reader.isUnfinished(now.text) || (this.propsChanged && this.#saysWhy(now));
    const harmless =
      !now.entries.length || same([now.text], now.entries) || reader.carries(now.entries, this.entered.value);
    // A field for plain text submits the text itself.
    const isText = this.page.sample.empty === '' && same([now.text], now.entries);
    this.check(current || isText || (blocked && harmless), 'Sent is shown: the form holds another value');
  }

  /** A submit that goes through carries the value of what is on screen, in the form's data and in the app. */
  #sentIsShown(submit: Snapshot, before?: Entered): void {
    const { page } = this;
    const { reader } = page;
    const fault = (what: string) => `Sent is shown: ${what}. The submit found ${JSON.stringify(submit)}`;
    // An open composition is not formatted yet: `1,234` and `5` are on their way to 12,345.
    if (page.composition !== undefined && !reader.allows(reader.meaningOf(submit.text))) return;
    // New options wait for the end of a composition. Until then, a field for plain text sends the text itself.
    const awaitsOptions = page.composition !== undefined && this.propsChanged && page.sample.empty === '';
    const values = [
      ...(awaitsOptions ? [submit.text] : []),
      ...this.#valuesOf(submit.text),
      ...(before && this.#shows(before, submit.text) ? [before.value] : []),
    ];
    const sent = values.filter((value) => reader.carries(submit.entries, value));
    this.check(sent.length > 0, fault('the form sent another value'));
    this.check(reader.allows(sent[0]), fault('a value that is not allowed was sent'));
    // An app that holds `21:30` has the value `21:30:00` already, so a commit has no change to tell it of.
    const isSent = (value) =>
      values.some(
        (each) =>
          reader.equals(each, value) ||
          reader.equals(page.stored(each), value) ||
          reader.equals(each, page.stored(value)),
      );
    this.check(!before || isSent(before.value), fault('the submit changed the value and went on'));
    this.check(isSent(submit.told), fault('the app was not told of the value'));
    this.check(!page.isPrompt || isSent(submit.held), fault('the app holds another value'));
  }

  /** A notice stops one submit. After that, only an error does. */
  #stoppedSubmitSaysWhy({ submits }: Effects, after: Snapshot): void {
    const stopped = !!submits && !this.page.submits.length;
    if (stopped) this.check(this.#saysWhy(after), 'A submit was stopped, and the field does not say why');
    // An app that stores `value ?? 0` does not hold the empty field's value.
    const isHeld = this.page.stored(this.entered.value) === this.entered.value;
    const hasNoCause =
      stopped && isHeld && this.#maySend(after) && !this.propsChanged && this.page.composition === undefined;
    this.check(!(hasNoCause && this.#lastSubmitStopped), 'A good value cannot be sent');
    this.#lastSubmitStopped = hasNoCause;
  }

  /** With the default options, the app has the value of the text after each edit. */
  #appHearsOfEdit(after: Snapshot): void {
    const { reader, setup, composition } = this.page;
    if (setup.editing.commit || setup.editing.invalidText || composition !== undefined) return;
    const heard = this.#valuesOf(after.text).some(
      (value) => reader.equals(value, after.told) || same(value, this.page.stored(after.told)),
    );
    const blocked =
      !this.#maySend(after) || reader.isUnfinished(after.text) || (this.propsChanged && this.#saysWhy(after));
    const harmless = same(after.told, reader.normalize(null)) || reader.equals(after.told, this.entered.value);
    this.check(heard || (blocked && harmless), 'Sent is shown: onChange gave another value');
  }
}

import { same, UNREADABLE } from '../reader.test-kit.ts';
import { isEmpty, RULES } from './policies.test-kit.ts';
import type { Look, Scene, Submit } from './scene.test-kit.tsx';
import type { ScreenReader } from './screen.test-kit.ts';

/** What a step does. A step with none of these must leave the entry as it is. */
export interface Effects {
  /** The person edits. The function gives the screen's text as the person means it, or nothing for "as it is now". */
  edits?(): string | undefined;
  /** The person enters this text in place of the whole text. */
  enters?: string;
  /** A reset, or a new value from the app. After a new record, not even a half-typed item stays. */
  gives?: { value: unknown; isRecord?: boolean };
  /** The field gets another format or other options. */
  reformats?: boolean;
}

/** What the field stands for. */
interface Entry {
  /** How it was last shown, and the reader of the props at that time. */
  text: string;
  reader: ScreenReader;
  /** What the app should get for it. */
  value: unknown;
  /** What it says, which no change of props may alter. */
  amount: unknown;
  /** Set for a value from the app that the person has left alone. */
  isGiven?: boolean;
  /** The app gave it under a format that cannot write it exactly. */
  mayBeRounded?: boolean;
  /** The present format or options cannot show it, so nothing may be sent. */
  isMisfit?: boolean;
  /** The format has changed since. The field may ask for the entry again. */
  isReformatted?: boolean;
}

/** What the person has entered, and the four invariants that hold it against the scene. */
export class Oracle {
  entry: Entry;
  /** The person has entered something that no submit has carried, so a saved form must hold it. */
  isUnsent = false;
  /** A refused key must stop the next submit. */
  mustStopSubmit = false;
  /** The app gave a value while the field was unmounted. */
  #givenUnseen?: Effects['gives'];
  #log: string[] = [];

  constructor(private readonly scene: Scene) {}

  /** Does one thing to the scene, and checks the invariants. */
  async step(name: string, effects: Effects, act: () => unknown): Promise<void> {
    const { scene } = this;
    scene.startStep();
    await act();
    await scene.pass(1);
    const now = scene.look();
    const { submits } = scene.events;
    this.#log.push(
      `${name.padEnd(32)} ${JSON.stringify(now)}${submits.map(({ sent }) => ` sent ${JSON.stringify(sent)}`)}`,
    );

    const before = this.entry;
    if (effects.edits || effects.gives || effects.reformats || now.text === undefined) this.mustStopSubmit = false;
    if (effects.gives) this.#givenUnseen = effects.gives;
    if (now.text === undefined) for (const submit of submits) this.#unmountedIsSent(submit);
    else {
      if (this.#givenUnseen) this.#newValueIsShown(this.#givenUnseen, now);
      else if (effects.edits) this.#takeEdit(effects, now);
      else this.#enteredIsKept(effects, now);
      const isLeftAlone = !effects.edits && !effects.gives && !effects.reformats;
      for (const submit of submits) this.#sentIsShown(submit, isLeftAlone ? before : undefined);
    }
    if (submits.length || effects.gives) this.isUnsent = false;
  }

  /** Held is shown: at rest the app holds the value of what is on screen, or the field says why not. */
  checkAtRest(): void {
    const { text, held, message } = this.scene.look();
    if (text === undefined || held === undefined) return;
    const holdsIt = !this.entry.isMisfit && this.scene.reader.equals(this.entry.value, held);
    this.check(holdsIt || (!!message && !this.isSendable), 'Held is shown: at rest, the app holds another value');
  }

  /** Whether the entry gives the field no reason to stop a submit. */
  get isSendable(): boolean {
    const { value, reader, isMisfit, isReformatted, mayBeRounded } = this.entry;
    if (isMisfit || isReformatted || mayBeRounded) return false;
    return reader.allows(value) && this.#passesRules(value) && !this.#hasCrossedBounds;
  }

  check(holds: boolean, fault: string): void {
    if (!holds) throw new Error([fault, `Entry: ${JSON.stringify(this.entry)}`, ...this.#log].join('\n'));
  }

  get #hasCrossedBounds(): boolean {
    return this.scene.props.min > this.scene.props.max;
  }

  #passesRules(value: unknown): boolean {
    return RULES[this.scene.setup.rules].passes(value, this.scene.subject);
  }

  #entryOf(text: string): Entry {
    const { reader } = this.scene;
    return { text, reader, value: reader.meaningOf(text), amount: reader.amountOf(text) };
  }

  /** Makes a value from the app the entry, if the screen shows it. */
  #takeValue(raw: unknown, text: string): boolean {
    const { reader } = this.scene;
    const value = reader.normalize(raw);
    const given = { ...this.#entryOf(text), value, isGiven: true };
    if (reader.means(text, value)) this.entry = given;
    else if (reader.writes(value, text)) this.entry = { ...given, mayBeRounded: true };
    else if (reader.chipsOf && same(reader.normalize(reader.chipsOf(text)), value)) this.entry = this.#entryOf(text);
    else return false;
    return true;
  }

  #newValueIsShown({ value, isRecord }: Effects['gives'], now: Look): void {
    this.#givenUnseen = undefined;
    this.check(this.#takeValue(value, now.text) || this.#takeAnswer(now), 'The new value is not shown');
    this.check(!isRecord || !!this.entry.isGiven, 'The text of the last record is still there');
  }

  /** An app that amends or refuses what it is told may replace the entry with its own value. */
  #takeAnswer({ text, held }: Look): boolean {
    const { hasAmended, refusesLast } = this.scene;
    const { entry } = this;
    // A text that gives no value was not refused: the app has only ignored a `null`.
    // A value that only later props rule out was refused all the same.
    const hadValue = entry.reader.allows(entry.value) || (!!entry.isReformatted && entry.value !== UNREADABLE);
    const wasRefused = refusesLast && hadValue;
    if (!(hasAmended || wasRefused) || !this.#takeValue(held, text)) return false;
    this.isUnsent = this.mustStopSubmit = false;
    return true;
  }

  /** A field that takes its app for a prompt one may show the older value until the answer comes. It must not send it. */
  #showsOlderValue({ text, held, message }: Look): boolean {
    const { reader, owesAnswer, props } = this.scene;
    // A clamp may happen to give the very value that the app still holds.
    if (props.outOfRange === 'clamp' && message && !reader.allows(this.entry.value)) return false;
    const isHeld = reader.means(text, held) || reader.writes(held, text);
    return owesAnswer && isHeld && (this.entry.reader.allows(this.entry.value) || !!this.entry.isReformatted);
  }

  #takeEdit({ edits, enters }: Effects, now: Look): void {
    const { reader, events, hasAmended, refusesLast, setup } = this.scene;
    const meant = edits();
    const wasRefused = events.keys.some((key) => this.#isRefused(key));
    if (meant === undefined && now.text === this.entry.text && enters === undefined) return this.#noteRefusedKey(now);
    // A paste that is refused, or a key, leaves the entry as it was.
    if (meant === undefined && now.text === this.entry.text && now.message && !events.change)
      return this.#noteRefusedKey(now);

    const entry = this.#entryOf(meant ?? now.text);
    this.isUnsent ||= !same(entry.amount, this.entry.amount);
    this.entry = entry;
    if (meant !== undefined) return this.#enteredIsKept({}, now);
    // A one-time code commits at its last key, so a refusal shows at once.
    if (hasAmended || (refusesLast && reader.means(now.text, now.held))) return void (this.isUnsent = false);
    if (enters !== undefined && !wasRefused) {
      const [typed, pasted] = [reader.meaningOf(now.text), reader.meaningOf(enters)];
      const agrees = reader.equals(typed, pasted) || typed === UNREADABLE || (pasted === UNREADABLE && !now.text);
      this.check(agrees, `Typed is pasted: parse gives ${JSON.stringify(pasted)}`);
    }
    // Under `revert`, the app hears nothing of a text without a value.
    if (
      setup.editing.invalidText !== 'revert' &&
      events.change &&
      isEmpty(events.change.value) &&
      !isEmpty(reader.meaningOf(now.text))
    )
      this.check(events.change.valid === false, 'The app cannot tell a text without a value from an empty field');
    this.#noteRefusedKey(now);
  }

  /** A format may have written a letter or a sign already, as it does the `M` of `PM`. Plain text has no such thing. */
  #isRefused({ key, hadEffect }): boolean {
    const { format, empty } = this.scene.subject;
    return !hadEffect && !!format && (empty === '' || /\d/.test(key));
  }

  #noteRefusedKey({ message }: Look): void {
    const { events, hasAmended } = this.scene;
    if (!events.keys.length || !this.#isRefused(events.keys.at(-1)) || hasAmended) return;
    this.check(!!message, 'Typed is pasted: a key was refused in silence');
    this.mustStopSubmit = true;
  }

  /** Entered is kept: only the person, a reset, or a really new value from the app removes what the person entered. */
  #enteredIsKept({ reformats }: Effects, now: Look): void {
    const { entry } = this;
    const { reader, subject, setup, props } = this.scene;
    const shown = this.#entryOf(now.text);
    entry.isReformatted ||= reformats;

    // The app's value in minor units is another amount in another currency.
    const mayStand = entry.isGiven && (entry.mayBeRounded || reader.means(now.text, entry.value));
    // Plain text is its own value, even if new options would change its case.
    const isOwnValue = entry.isReformatted && now.text === entry.value;
    if ((mayStand || isOwnValue) && this.#takeValue(entry.value, now.text))
      return void (this.entry.isReformatted = entry.isReformatted);

    const isSame =
      entry.amount === UNREADABLE
        ? now.text === entry.text || reader.hasSameParts?.(now.text, entry.text)
        : reader.equals(shown.amount, entry.amount);
    // A text with no letter and no digit, such as the `#` of a colour, is no entry.
    const wasBlank = !now.text && !/[\p{L}\p{N}]/u.test(entry.text);
    if (isSame || wasBlank) return void (this.entry = { ...shown, isReformatted: entry.isReformatted });
    if (this.#takeAnswer(now) || this.#showsOlderValue(now)) return;

    if (subject.rereadsEntry && entry.isReformatted) return void (this.entry = { ...shown, isReformatted: true });

    // A commit that clamps, reverts or clears says so.
    const corrects = props.outOfRange === 'clamp' || !!setup.editing.invalidText;
    const needsIt = entry.isReformatted || !reader.allows(entry.value);
    if (corrects && needsIt && now.message && now.text !== entry.text && !reformats) {
      if (this.scene.owesAnswer || !this.#takeValue(now.held, now.text)) this.entry = shown;
      return void (this.isUnsent = false);
    }

    // Another format may read a text that the last one could not. It may also be unable to show the value.
    const isEmptied = !now.text && !!subject.format;
    this.check(
      !isEmptied && (entry.isReformatted || !reader.allows(entry.amount)),
      'Entered is kept: the entry is gone',
    );
    if (entry.amount === UNREADABLE) this.entry = { ...shown, isReformatted: true };
    else this.entry = { ...entry, text: now.text, isMisfit: true };
  }

  /** Sent is shown, and held is shown: a submit carries the value of what is on screen, and the app holds that value. */
  #sentIsShown(submit: Submit, before?: Entry): void {
    const { reader } = this.scene;
    const fault = (what: string) => `${what}. The submit found ${JSON.stringify(submit)}`;
    this.check(!this.mustStopSubmit, fault('A refused key did not stop the submit'));
    this.check(!this.entry.isMisfit, fault('Sent is shown: the format changed what was entered'));
    // A submit by script leaves a half-typed item where it is.
    const chips = submit.focused && reader.chipsOf ? [reader.normalize(reader.chipsOf(submit.text))] : [];
    const values = [this.#valueAt(submit), ...chips].filter((value) => value !== UNREADABLE);
    const sent = values.find((value) => submit.carries(value));
    this.check(sent !== undefined, fault('Sent is shown: the form sent another value'));
    this.check(reader.allows(sent) && this.#passesRules(sent), fault('A value that is not allowed was sent'));
    const isHeld = submit.held === undefined || reader.equals(submit.held, sent);
    this.check(isHeld, fault('Held is shown: the app holds another value than was sent'));
    const isUnchanged =
      !before ||
      before.isGiven ||
      this.#isOpenToRereading(before) ||
      chips.length ||
      reader.equals(before.amount, reader.amountOf(submit.text));
    this.check(!!isUnchanged, fault('Sent is shown: the submit changed the value and went on'));
  }

  /** New props may have given the entry a value that the screen has yet to show. */
  #isOpenToRereading({ isReformatted, amount }: Entry): boolean {
    return !!isReformatted && (amount === UNREADABLE || !!this.scene.subject.rereadsEntry);
  }

  /** What a submit found on screen. The app's own value may be rounded there. */
  #valueAt({ text }: Submit): unknown {
    const { entry, scene } = this;
    const isGiven = entry.isGiven && (entry.mayBeRounded || scene.reader.means(text, entry.value));
    return isGiven ? entry.value : scene.reader.meaningOf(text);
  }

  /** What the person entered in a field that has unmounted counts as on screen. */
  #unmountedIsSent(submit: Submit): void {
    const { scene, entry } = this;
    if (!scene.keepsDrafts || scene.hasAmended) return;
    const fault = `Held is shown: the unmounted field's entry was not sent. The submit found ${JSON.stringify(submit)}`;
    const { value } = this.#givenUnseen ?? entry;
    this.check(value !== UNREADABLE && submit.carries(scene.reader.normalize(value)), fault);
  }
}

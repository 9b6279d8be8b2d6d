import { Activity, createRef, Suspense, use, useInsertionEffect, type ElementType, type ReactNode } from 'react';
import { vi } from 'vitest';
import type { Sample } from '../../samples.test-kit.ts';
import { nextTask } from '../next-task.test-kit.ts';
import { entriesOf, readerOf, same, type Reader } from '../reader.test-kit.ts';

/** How a run's app and field are set up. */
export interface Setup {
  /**
   * A `late` app echoes every value in turn, and a `debounced` one only the last. Both wait for a command.
   * A `coerced` one stores `value ?? fallback`.
   */
  app: 'uncontrolled' | 'prompt' | 'late' | 'debounced' | 'coerced' | 'debounced and coerced';
  startsFilled: boolean;
  /** The field's `commit`, `invalidText` and `invalidKeys`. */
  editing: { commit?: string; invalidText?: string; invalidKeys?: string };
}

/** All that can be seen of the field at one moment. */
export interface Snapshot {
  text: string;
  selection: [start?: number, end?: number];
  focused: boolean;
  message: string;
  /** The field's entries in the form's data, without empty ones. */
  entries: string[];
  /** The last value that `onChange` gave the app, or that the app chose itself. */
  told: unknown;
  /** The value in the app's last render. */
  held: unknown;
}

/** Longer than a field waits for a late app. */
export const LONG_WAIT = 3000;

const NEVER = new Promise(() => {});
const Suspend = ({ suspended }) => (suspended ? use(NEVER) : null);

/** React runs an insertion effect even in a hidden `<Activity>`. */
function OnCommit({ call }): null {
  useInsertionEffect(call);
  return null;
}

/** A form with one field, and the app around it. */
export class Page {
  props: object;
  reader: Reader;
  hiddenBy?: 'Activity' | 'Suspense';
  readonly start: unknown;
  /** The app's state. */
  value: unknown;
  told: unknown;
  /** What a late app has yet to answer. */
  unanswered: unknown[] = [];
  /** What the app has been told and, as far as a field can know, has not echoed. */
  unechoed: unknown[] = [];
  /** The field as each submit that went through found it. */
  submits: Snapshot[] = [];
  /** What the control showed when the browser first told of a choice, before the field could answer. */
  picked?: string;
  /** The text of the open IME composition. */
  composition?: string;

  #control = createRef<HTMLElement>();
  #held: unknown;
  #drawn = false;
  #setState: () => void;

  constructor(
    private readonly Field: ElementType,
    readonly sample: Sample,
    readonly setup: Setup,
    mountApp: (draw: () => ReactNode) => () => void,
  ) {
    this.setProps({});
    this.told = this.start = setup.startsFilled || sample.neverEmpty ? sample.value : (sample.empty ?? null);
    // If such an app held nothing, its late fallback would look just like a new value.
    if (setup.app === 'debounced and coerced') this.told = this.start = this.stored(this.start);
    this.value = this.start;
    this.#setState = mountApp(() => this.#draw());
    this.control = this.#control.current;
    this.form = this.control.closest('form');
    for (const type of ['click', 'input']) this.form.addEventListener(type, this.#notePick, true);
    this.form.addEventListener('focusout', () => (this.composition = undefined));
  }

  get isPrompt(): boolean {
    return this.setup.app === 'prompt' || this.setup.app === 'coerced';
  }

  setProps(change: object): void {
    this.props = { ...this.sample.props, ...change };
    this.reader = readerOf(this.sample, this.props);
  }

  /** Asks React for a render, as `setState` does. */
  render(): void {
    this.#drawn = false;
    this.#setState();
  }

  /** What the app stores when it is told of a value. */
  stored(value: unknown): unknown {
    return this.setup.app.includes('coerced') && (value === null || value === '') ? this.sample.others[0] : value;
  }

  /** The app chooses a value of its own, and drops the answers that it still owes. */
  give(value: unknown): void {
    this.unanswered = [];
    this.#store((this.told = value));
  }

  answer(): void {
    const answered = this.unanswered.splice(0, this.setup.app.includes('debounced') ? Infinity : 1);
    // A value that has been to a server comes back as a copy.
    this.#store(structuredClone(this.stored(answered.at(-1))));
  }

  /** Waits until React has nothing left to do, and runs the timers that are due. */
  async settle(milliseconds = 1): Promise<void> {
    for (const time of [0, milliseconds, 1]) {
      vi.advanceTimersByTime(time);
      do await nextTask();
      while (!this.#drawn && this.hiddenBy !== 'Suspense');
      await nextTask();
    }
    // A control that has been disabled takes no keys, but keeps focus until the browser next draws.
    while (document.activeElement.matches(':disabled')) await new Promise(requestAnimationFrame);
  }

  /** A submit waits for an echo that is due. So the app answers now, and if that is not enough, the wait runs out. */
  async finishSubmit(): Promise<void> {
    const isOpen = () => !this.submits.length && this.setup.app !== 'uncontrolled';
    while (isOpen() && this.unanswered.length) {
      this.answer();
      await this.settle();
    }
    if (isOpen()) await this.settle(LONG_WAIT);
  }

  look(): Snapshot {
    const { control, form, reader } = this;
    return {
      text: reader.textOf(control),
      selection: [control.selectionStart, control.selectionEnd],
      focused: control.contains(document.activeElement),
      message: form.querySelector('.fw-messages').textContent,
      entries: entriesOf(form, this.sample),
      told: reader.normalize(this.told),
      held: reader.normalize(this.#held),
    };
  }

  #store(value: unknown): void {
    if (Object.is(value, this.value)) return;
    if (!same(value, this.value)) this.unechoed = this.#unechoedAfter(value);
    this.value = value;
    this.render();
  }

  /** After 1, 2 and 1, a debounced app's answer 1 looks like a late app's first echo, which leaves 2 and 1 to come. */
  #unechoedAfter(value: unknown): unknown[] {
    const isEchoed = (told) => this.reader.equals(this.stored(told), value);
    const first = this.setup.app.includes('debounced') ? this.unechoed.findIndex(isEchoed) : -1;
    const rest = first < 0 ? [] : this.unechoed.slice(first + 1);
    return rest.every((told) => same(told, value)) ? [...this.unanswered] : rest;
  }

  #onChange = (value: unknown): void => {
    this.told = value;
    this.unechoed.push(value);
    if (this.isPrompt) this.#store(this.stored(value));
    else if (this.setup.app !== 'uncontrolled') this.unanswered.push(value);
  };

  #notePick = ({ type, target }: Event): void => {
    // A box is ticked before its click, which is the event that React hears of.
    if (type === 'input' || target.matches('[type=checkbox], [type=radio]'))
      this.picked ??= this.reader.textOf(this.control);
  };

  #onSubmit = (event): void => {
    event.preventDefault();
    this.submits.push(this.look());
  };

  #draw(): ReactNode {
    const { Field, hiddenBy, setup, value } = this;
    const [control, onChange, onSubmit] = [this.#control, this.#onChange, this.#onSubmit];
    const ownership = setup.app === 'uncontrolled' ? { defaultValue: this.start } : { value };
    return (
      <form onSubmit={onSubmit}>
        <OnCommit call={() => void (this.#held = value)} />
        <Activity mode={hiddenBy === 'Activity' ? 'hidden' : 'visible'}>
          <Suspense>
            <Field
              ref={control}
              label="Field"
              name="field"
              onChange={onChange}
              {...ownership}
              {...setup.editing}
              {...this.props}
            />
            <Suspend suspended={hiddenBy === 'Suspense'} />
            <OnCommit call={() => void (this.#drawn = true)} />
          </Suspense>
        </Activity>
        <button type="submit">Send</button>
        <button type="reset">Reset</button>
      </form>
    );
  }
}

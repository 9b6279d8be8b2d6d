import { Profiler, type ReactNode } from 'react';
import { vi } from 'vitest';
import { nextTask } from '../next-task.test-kit.ts';
import { POLICIES, REFUSED, RULES } from './policies.test-kit.ts';
import { screenReaderOf, type ScreenReader } from './screen.test-kit.ts';
import type { Subject } from './subjects.test-kit.ts';

/** How a run's app and field are set up. Each kind of scene adds its own choices. */
export interface Setup {
  policy: keyof typeof POLICIES;
  rules: keyof typeof RULES;
  startsFilled: boolean;
  /** The field's `commit` and `invalidText`. */
  editing: { commit?: string; invalidText?: string };
  /** The props that the field starts with, beside the subject's own. */
  change: object;
}

/** All that can be seen at one moment. */
export interface Look {
  /** Absent while the field is unmounted. */
  text?: string;
  focused: boolean;
  /** What the field says, or else the form. */
  message: string;
  held: unknown;
}

/** A submit that went through. */
export interface Submit extends Look {
  carries(value: unknown): boolean;
  sent: unknown;
}

/** What happened during one step. */
interface Events {
  submits: Submit[];
  /** Each character that was typed, and whether it changed the text or the selection. */
  keys: { key: string; hadEffect: boolean }[];
  /** What the control showed when the browser first told of a choice, before the field could answer. */
  picked?: string;
  /** The last call of `onChange`. */
  change?: { value: unknown; valid: boolean };
}

/** A form with one field, and the app around it, on a fake clock. */
export abstract class Scene {
  props: object;
  reader: ScreenReader;
  isMounted = true;
  /** The field has come back with what its form kept, and the person has not left it since. */
  hasRestored = false;
  control: HTMLElement | null = null;
  events: Events;
  /** What a reset goes back to. */
  defaultValue: unknown;
  /** The values that the app was told of since the last rest. It cannot give one of them as a new value. */
  told: unknown[] = [];
  /** Since the last rest, the app has answered with a value other than the one that it was told of. */
  hasAmended = false;
  /** The app will not store the last value that it was told of. */
  refusesLast = false;
  /** The ways in which the app can give a value now. */
  abstract readonly waysToGive: string[];
  /** Whether the form keeps what was entered in a field that unmounts. */
  abstract readonly keepsDrafts: boolean;
  /** Loads the page again. Only a form that is saved has this. */
  reload?(): void;

  #commits = 0;

  constructor(
    readonly subject: Subject,
    readonly setup: Setup,
    protected readonly root: { container: HTMLElement; render(node: ReactNode): void },
  ) {
    this.setProps(setup.change);
    this.startStep();
    this.defaultValue = setup.startsFilled || subject.neverEmpty ? subject.value : (subject.empty ?? null);
  }

  /** The value that the app holds. `undefined` where the field is uncontrolled. */
  abstract get held(): unknown;
  /** Asks React for a render, as `setState` does. */
  abstract render(): void;
  /** The app chooses a value of its own, and drops the answers that it still owes. */
  abstract give(value: unknown, way: string): void;
  protected abstract drawApp(): ReactNode;

  /** Whether the app has yet to answer a value that it was told of. */
  get owesAnswer(): boolean {
    return false;
  }

  get form(): HTMLFormElement {
    return this.root.container.querySelector('form');
  }

  setProps(change: object): void {
    this.props = { ...this.subject.props, ...change };
    this.reader = screenReaderOf(this.subject, this.props);
  }

  mount(): void {
    this.root.render(
      <Profiler id="app" onRender={() => this.#commits++}>
        {this.drawApp()}
      </Profiler>,
    );
    this.#listen(this.form);
  }

  unmount(): void {
    this.root.render(null);
  }

  startStep(): void {
    this.events = { submits: [], keys: [] };
  }

  /** Every answer has come, or was dropped. */
  forgetAnswers(): void {
    this.told = [];
    this.hasAmended = this.refusesLast = false;
  }

  /** Lets time pass. React has its turn after each timer. */
  async pass(milliseconds: number): Promise<void> {
    await this.#idle();
    let isOver = false;
    setTimeout(() => (isOver = true), milliseconds);
    while (!isOver) {
      vi.advanceTimersToNextTimer();
      await this.#idle();
    }
  }

  look(): Look {
    const { control, form, reader, held } = this;
    return {
      text: control ? reader.textOf(control) : undefined,
      focused: !!control?.closest('.fw-field, fieldset').contains(document.activeElement),
      message: form.querySelector('.fw-messages, .fw-form-error')?.textContent ?? '',
      held: held === undefined ? undefined : reader.normalize(held),
    };
  }

  /** The rules are made anew for each render, as when an app writes them inline. */
  protected fieldProps(): object {
    const { editing, rules } = this.setup;
    const common = { ref: this.#setControl, label: 'Field', name: 'field', rules: RULES[rules].rules(this.subject) };
    return { ...common, ...editing, ...this.props };
  }

  /** Notes a call of `onChange`, and gives what the app will make of its value. */
  protected hear(value: unknown, { valid }: { valid: boolean }): unknown {
    const { reader } = this;
    const answer = POLICIES[this.setup.policy](value, this.subject);
    this.events.change = { value, valid };
    this.told.push(value);
    this.refusesLast = answer === REFUSED;
    this.hasAmended ||= answer !== REFUSED && !reader.equals(reader.normalize(answer), reader.normalize(value));
    return answer;
  }

  #setControl = (control: HTMLElement | null): void => void (this.control = control);

  async #idle(): Promise<void> {
    for (let quietTasks = 0; quietTasks < 3;) {
      const commits = this.#commits;
      await nextTask();
      quietTasks = commits === this.#commits ? quietTasks + 1 : 0;
    }
  }

  #listen(form: HTMLFormElement): void {
    const notePick = ({ type, target }) => {
      // A box is ticked before its click, which is the event that React hears of.
      if (type === 'input' || target.matches('[type=checkbox], [type=radio]'))
        this.events.picked ??= this.reader.textOf(this.control);
    };
    for (const type of ['click', 'input']) form.addEventListener(type, notePick, true);

    const stateOf = ({ value, selectionStart, selectionEnd }) => JSON.stringify([value, selectionStart, selectionEnd]);
    let beforeKey: string;
    form.addEventListener('keydown', ({ target }) => (beforeKey = stateOf(target)), true);
    form.addEventListener('keyup', ({ key, target, ctrlKey, metaKey }) => {
      if (key.length === 1 && !ctrlKey && !metaKey)
        this.events.keys.push({ key, hadEffect: stateOf(target) !== beforeKey });
    });
  }
}

import { applyIntent, intentDue } from '../lifecycle/lifecycle.ts';
import { startFrom } from '../lifecycle/state.ts';
import { editText, setFormat } from './editor.ts';
import { initialState } from './state.ts';
import { textKind } from './text-kind.ts';

/** A text editor in the lifecycle that keeps its own state, for tests that make one edit after another. */
export class TestEditor {
  /** Every value that `onChange` would have been given. */
  values = [];

  constructor(format, value = null, options = {}) {
    this.format = format;
    this.options = options;
    this.kind = textKind(() => this.format);
    this.state = startFrom(initialState(format, value), value, this.kind);
  }

  get reading() {
    return this.state.draft.reading;
  }

  get value() {
    return this.state.value;
  }

  get notice() {
    return this.state.notice;
  }

  send(intent) {
    const { state, ...outcome } = applyIntent(Object.freeze(this.state), intent, this);
    this.state = state;
    if (outcome.change) this.values.push(outcome.change[0]);
    return outcome;
  }

  act = (intent) => this.send(editText(Object.freeze(this.state.draft), intent, this.options));
  select = (start, end) => this.act({ type: 'select', start, end, focused: this.state.draft.focused });
  edit = (change) => this.act({ type: 'edit', change, reason: 'input' });
  step = (direction, large = false) => this.act({ type: 'step', direction, large });
  travel = (type) => this.act({ type });
  escape = () => this.send({ type: 'escape' });
  setFocused = (focused) => this.act({ type: focused ? 'focus' : 'blur' });
  /** Tells whether the commit stops a submit. */
  commit = (cause = 'leave') => !!this.send({ type: 'commit', cause }).stopsSubmit;

  setFormat(format) {
    this.format = format;
    this.send({ type: 'reread', draft: setFormat(this.state.draft, format, { final: this.state.edit !== 'open' }) });
    const due = intentDue(this.state, this.kind);
    if (due) this.send(due);
  }
}

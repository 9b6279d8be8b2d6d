import { applyIntent } from './editor.ts';
import { initialState } from './state.ts';

/** An editor that keeps its own state, for tests that make one edit after another. */
export class TestEditor {
  /** Every value that `onChange` would have been given. */
  values = [];

  constructor(format, value = null, options = {}) {
    this.state = initialState(format, value);
    this.options = options;
  }

  get reading() {
    return this.state.reading;
  }

  get value() {
    return this.state.value;
  }

  get notice() {
    return this.state.notice;
  }

  send(intent) {
    const { state, ...outcome } = applyIntent(Object.freeze(this.state), intent, this.options);
    this.state = state;
    if (outcome.change) this.values.push(outcome.change[0]);
    return outcome;
  }

  select = (start, end) => this.send({ type: 'select', start, end, focused: this.state.focused });
  edit = (change) => this.send({ type: 'edit', change, reason: 'input' });
  step = (direction, large = false) => this.send({ type: 'step', direction, large });
  travel = (type) => this.send({ type });
  escape = () => this.send({ type: 'escape' });
  setFocused = (focused) => this.send({ type: focused ? 'focus' : 'blur' });
  setFormat = (format) => this.send({ type: 'setFormat', format });
  /** Tells whether the commit stops a submit. */
  commit = (cause = 'leave') => !!this.send({ type: 'commit', cause }).stopsSubmit;
}

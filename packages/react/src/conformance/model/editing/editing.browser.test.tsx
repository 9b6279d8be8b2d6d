import { mount } from '@fieldwright/harness/mount';
import fc from 'fast-check';
import { useReducer } from 'react';
import { afterEach, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { EXPORTS, SAMPLES } from '../../samples.test-kit.ts';
import { appCommands, formCommands, wait } from './app-commands.test-kit.ts';
import { choiceCommands, textCommands, twoInputCommands } from './edit-commands.test-kit.ts';
import { itemCommands } from './item-commands.test-kit.ts';
import { Model } from './model.test-kit.ts';
import { Page } from './page.test-kit.tsx';

/** A run that fails is made shorter for this many milliseconds, so that it is reported before the test times out. */
const TIME_TO_SHRINK = 10_000;

/** A test here is hundreds of steps, which a busy machine makes slow. The fuzzer's 0, for no limit, stays 0. */
const timeout = server.config.testTimeout * 4;

const EDITING = [
  { commit: 'blur' },
  { invalidText: 'revert' },
  { invalidText: 'clear' },
  { invalidKeys: 'refuse' },
  { invalidKeys: 'allow' },
  { commit: 'blur', invalidText: 'revert' },
];

/** Only a zero can be a late default. Any other late value is a new one, which the model of apps tries. */
const lateDefaultOf = ({ others }) => (/^[0\W]+$/.test(String(others[0])) ? 'debounced and coerced' : 'debounced');

const setupsFor = (sample) =>
  fc.record({
    app: fc.constantFrom('uncontrolled', 'prompt', 'late', 'late', 'debounced', 'coerced', lateDefaultOf(sample)),
    startsFilled: fc.boolean(),
    editing: (sample.format ?? sample.twoInputs) ? fc.constantFrom({}, {}, {}, ...EDITING) : fc.constant({}),
  });

/** Every command that makes sense for a field, each kind as often as its weight. */
function commandsFor(sample) {
  const withoutFormat = sample.twoInputs ? twoInputCommands : sample.items ? itemCommands : choiceCommands;
  const edits = sample.format && !sample.twoInputs ? textCommands : withoutFormat;
  const all = [...edits(sample), ...formCommands(), ...appCommands(sample)];
  return all.flatMap(([weight, commands]) => Array(weight).fill(commands));
}

function App({ draw, onRender }) {
  onRender(useReducer((count) => count + 1, 0)[1]);
  return draw();
}

afterEach(() => void vi.useRealTimers());

const NAMES = Object.keys(SAMPLES);

test.each(NAMES)('%s keeps the invariants, whatever happens to it', { timeout }, async (name) => {
  const sample = SAMPLES[name];
  const { render } = mount(null);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: new Date(2025, 0, 15) });

  function mountApp(draw) {
    let setState;
    render(<App draw={draw} onRender={(given) => (setState = given)} />);
    return setState;
  }

  let firstFailure = Infinity;
  async function play(setup, commands) {
    if (performance.now() > firstFailure + TIME_TO_SHRINK) return;
    const page = new Page(sample.standIn ?? EXPORTS[name], sample, setup, mountApp);
    const model = new Model(page);
    try {
      await fc.asyncModelRun(() => ({ model: { model, page }, real: page }), [...commands, wait]);
    } catch (error) {
      firstFailure = Math.min(firstFailure, performance.now());
      throw error;
    } finally {
      document.activeElement.blur();
      render(null);
      vi.runOnlyPendingTimers();
    }
  }

  const commands = fc.commands(commandsFor(sample), { maxCommands: 30, size: 'max' });
  // A round of fuzzing gives every field the same seed. Drawing some numbers first gives each its own runs.
  const place = NAMES.indexOf(name);
  const unused = fc.noShrink(fc.array(fc.nat(), { minLength: place, maxLength: place }).map(() => name));
  const property = fc.asyncProperty(unused, setupsFor(sample), commands, (_, setup, list) => play(setup, list));
  const numRuns = Math.max(4, 2 + (sample.changes?.length ?? 0));
  await fc.assert(property, { seed: 1, numRuns, unbiased: true });
});

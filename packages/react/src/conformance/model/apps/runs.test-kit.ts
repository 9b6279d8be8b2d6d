import { mount } from '@fieldwright/harness/mount';
import fc from 'fast-check';
import { onTestFinished, vi } from 'vitest';
import type { Command } from './command.test-kit.ts';
import { entriesFor } from './entries.test-kit.ts';
import { endings, eventsFor, finish } from './events.test-kit.ts';
import { Oracle } from './oracle.test-kit.ts';
import { RULES } from './policies.test-kit.ts';
import type { Scene } from './scene.test-kit.tsx';
import { SUBJECTS, type Subject } from './subjects.test-kit.ts';

/** A run that fails is made shorter for this many milliseconds, so that it is reported before the test times out. */
const TIME_TO_SHRINK = 3_000;

const EDITING = [
  {},
  {},
  {},
  { commit: 'blur' },
  { commit: 'blur' },
  { invalidText: 'revert' },
  { invalidText: 'clear' },
];

/** A kind of form: its scene, and the choices that it adds to each run's setup. */
interface Host {
  Scene: new (subject: Subject, setup: never, root: never) => Scene;
  setups: fc.Arbitrary<object>;
  hasSavedForm: boolean;
}

function setupsFor(subject: Subject, host: Host) {
  const common = fc.record({
    rules: fc.constantFrom('none', ...Object.keys(RULES)),
    startsFilled: fc.boolean(),
    editing: (subject.format ?? subject.twoInputs) ? fc.constantFrom(...EDITING) : fc.constant({}),
    change: fc.oneof(fc.constant({}), fc.constantFrom({}, ...(subject.changes ?? []))),
  });
  return fc.tuple(common, host.setups).map((parts) => Object.assign({}, ...parts));
}

/** Faults lie between an entry and the next submit or rest. So a run is rounds of an entry, some events and an ending. */
function commandsFor(subject: Subject, host: Host): fc.Arbitrary<Command[]> {
  const events = fc.array(eventsFor(subject, host.hasSavedForm), { maxLength: 3, size: 'max' });
  const round = fc.tuple(entriesFor(subject), events, endings);
  return fc.array(round, { minLength: 1, maxLength: 4, size: 'max' }).map((rounds) => rounds.flat(2));
}

/** The property that a field keeps the four invariants under a kind of form. Call it in a test. */
export function runsOf(name: string, host: Host) {
  const subject = SUBJECTS[name];
  const root = mount(null);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: new Date(2025, 0, 15) });
  onTestFinished(() => void vi.useRealTimers());

  let firstFailure = Infinity;
  async function play(setup, commands: Command[]) {
    if (performance.now() > firstFailure + TIME_TO_SHRINK) return;
    const scene = new host.Scene(subject, setup, root);
    const oracle = new Oracle(scene);
    try {
      await oracle.step('start', { gives: { value: scene.defaultValue } }, () => scene.mount());
      for (const each of [...commands, finish]) if (each.isPossible(scene, oracle)) await each.run(scene, oracle);
    } catch (error) {
      firstFailure = Math.min(firstFailure, performance.now());
      throw error;
    } finally {
      document.activeElement.blur();
      scene.unmount();
      await scene.pass(10_000);
      localStorage.clear();
    }
  }

  // A round of fuzzing gives every field the same seed. Drawing some numbers first gives each its own runs.
  const place = Object.keys(SUBJECTS).indexOf(name);
  const unused = fc.noShrink(fc.array(fc.nat(), { minLength: place, maxLength: place }).map(() => name));
  return fc.asyncProperty(unused, setupsFor(subject, host), commandsFor(subject, host), (_, setup, commands) =>
    play(setup, commands),
  );
}

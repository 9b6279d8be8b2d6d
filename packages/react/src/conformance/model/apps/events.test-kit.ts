import { press } from '@fieldwright/harness/person';
import fc from 'fast-check';
import { userEvent } from 'vitest/browser';
import { same } from '../reader.test-kit.ts';
import { always, command, inputsOf, isMounted, quoted, simple, type Command } from './command.test-kit.ts';
import type { Oracle } from './oracle.test-kit.ts';
import { isEmpty } from './policies.test-kit.ts';
import type { Scene } from './scene.test-kit.tsx';
import type { Subject } from './subjects.test-kit.ts';

// What happens after an entry: time passes, the app acts, the field unmounts, the form submits.

/** Longer than any app, check or server takes, and than a field waits for them. */
const LONG_WAIT = 6000;
const ZERO = /^[0\W]+$/;
const BOUNDS = ['min', 'max', 'outOfRange'];

const wait = (time: number) => simple(`wait ${time} ms`, always, {}, (scene) => scene.pass(time));
const leave = simple(
  'leave the field',
  (scene) => scene.look().focused,
  {},
  () => document.activeElement.blur(),
);

/** The person leaves, and every answer comes. */
const rest = command('rest', always, async (scene, oracle) => {
  // A draft that came back after an unmount or a reload is still open, and its error may not show yet.
  if (scene.hasRestored && scene.isMounted) await oracle.step('focus', {}, () => inputsOf(scene)[0].focus());
  scene.hasRestored = false;
  if (leave.isPossible(scene, oracle)) await leave.run(scene, oracle);
  await wait(LONG_WAIT).run(scene, oracle);
  oracle.checkAtRest();
  scene.forgetAnswers();
});

const sendButton = (scene: Scene) => scene.form.querySelector('[type=submit]');
const SUBMITS = {
  'click Send': (scene) => userEvent.click(sendButton(scene)),
  'Enter on Send': () => press('Enter'),
  'submit by script': (scene) => scene.form.requestSubmit(),
};

async function startSubmit(way: string, scene: Scene, oracle: Oracle): Promise<void> {
  // The person sees what leaving the field does before they press Enter. A click is one step.
  if (way === 'Enter on Send') await oracle.step('go to Send', {}, () => sendButton(scene).focus());
  await oracle.step(way, {}, () => SUBMITS[way](scene));
}

/** Submits, and waits for the outcome. Gives whether the form was sent. */
async function submit(way: string, scene: Scene, oracle: Oracle): Promise<boolean> {
  await startSubmit(way, scene, oracle);
  const firstMessage = scene.look().message;
  if (!scene.events.submits.length) await wait(LONG_WAIT).run(scene, oracle);
  const wasSent = scene.events.submits.length > 0;
  oracle.check(wasSent || !!(firstMessage || scene.look().message), 'A submit was stopped, and nothing says why');
  oracle.mustStopSubmit = false;
  return wasSent;
}

const submitAndWait = (way: string) => command(way, always, (scene, oracle) => submit(way, scene, oracle));

/** The next command comes while this submit may still wait for an echo or a check. */
const submitAndGoOn = command('submit, and go on at once', always, async (scene, oracle) => {
  await startSubmit('Enter on Send', scene, oracle);
  oracle.mustStopSubmit = false;
});

/** How each run ends. A notice stops one submit. After that, only an error does. */
export const finish = command('finish', always, async (scene, oracle) => {
  if (!scene.isMounted) await mount.run(scene, oracle);
  await rest.run(scene, oracle);
  const trySubmit = () => submit('submit by script', scene, oracle);
  oracle.check((await trySubmit()) || !oracle.isSendable || (await trySubmit()), 'A good value cannot be sent');
});

function changeProps(change: object): Command {
  const name = `props ${quoted(change)}`;
  const formatOf = (props) => Object.entries(props).filter(([prop]) => !BOUNDS.includes(prop));
  return command(name, always, (scene, oracle) => {
    const before = formatOf(scene.props);
    scene.setProps(change);
    return oracle.step(name, { reformats: !same(before, formatOf(scene.props)) }, () => scene.render());
  });
}

/** The app switches to another record, or sets the value. */
function give([value, choice]: [unknown, number]): Command {
  // No field can tell a new value from the echo of the same value, nor a late zero from that of `value ?? 0`.
  const isReallyNew = ({ held, told, reader }: Scene) =>
    !(ZERO.test(String(value)) && told.some(isEmpty)) &&
    ![held, ...told].some((known) => reader.equals(reader.normalize(known), reader.normalize(value)));
  return command(
    `the app gives ${quoted(value)} (way ${choice})`,
    (scene) => scene.waysToGive.length > 0 && isReallyNew(scene),
    (scene, oracle) => {
      const way = scene.waysToGive[choice % scene.waysToGive.length];
      scene.forgetAnswers();
      const gives = { value, isRecord: !way.startsWith('set') };
      return oracle.step(`${way} ${quoted(value)}`, { gives }, () => scene.give(value, way));
    },
  );
}

const reset = command('reset', isMounted, (scene, oracle) =>
  oracle.step('reset', { gives: { value: scene.defaultValue, isRecord: true } }, () => scene.form.reset()),
);

const setMounted = (scene: Scene, mounted: boolean) => ((scene.isMounted = mounted), scene.render());

/** A plain form keeps nothing of a field that has gone, so the field comes back with the app's value. */
const mount = command(
  'mount',
  (scene) => !scene.isMounted,
  (scene, oracle) => {
    const gives = scene.keepsDrafts ? undefined : { value: scene.held === undefined ? scene.defaultValue : scene.held };
    scene.hasRestored = scene.keepsDrafts;
    return oracle.step('mount', { gives }, () => setMounted(scene, true));
  },
);

const unmount = command(
  'unmount',
  (scene) => scene.isMounted && (scene.keepsDrafts || !scene.subject.loadsOptions),
  async (scene, oracle) => {
    if (!scene.keepsDrafts) await rest.run(scene, oracle);
    await oracle.step('unmount', {}, () => setMounted(scene, false));
  },
);

const reload = command(
  'reload',
  (scene, oracle) => !!scene.reload && oracle.isUnsent,
  async (scene, oracle) => {
    oracle.mustStopSubmit = false;
    scene.hasRestored = true;
    await oracle.step('reload', {}, () => scene.reload());
  },
);

/** What comes between an entry and the next submit. */
export function eventsFor(subject: Subject, hasSavedForm: boolean): fc.Arbitrary<Command> {
  const values = [subject.value, ...subject.others, ...(subject.neverEmpty ? [] : [subject.empty ?? null])];
  const events: [weight: number, fc.Arbitrary<Command>][] = [
    [3, fc.constant(leave)],
    [3, fc.constantFrom(100, 600, 2200).map(wait)],
    [3, fc.tuple(fc.constantFrom(...values), fc.nat(2)).map(give)],
    [subject.changes ? 5 : 0, fc.constantFrom({}, ...(subject.changes ?? [])).map(changeProps)],
    [hasSavedForm ? 4 : 1, fc.constant(unmount)],
    [hasSavedForm ? 3 : 0, fc.constant(reload)],
    [
      1,
      fc.constantFrom(
        reset,
        submitAndGoOn,
        simple('the app renders', always, {}, (scene) => scene.render()),
      ),
    ],
  ];
  return fc.oneof(...events.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

/** What follows the events. With `mount` alone, the next entry comes while answers are still due. */
export const endings: fc.Arbitrary<Command[]> = fc.constantFrom(
  [mount],
  [mount],
  [mount, rest],
  [mount, submitAndWait('Enter on Send')],
  [submitAndWait('Enter on Send'), mount],
  [submitAndWait('submit by script'), mount],
  [submitAndWait('click Send'), mount],
);

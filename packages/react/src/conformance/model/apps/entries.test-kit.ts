import { paste, press, type } from '@fieldwright/harness/person';
import fc from 'fast-check';
import { command, inputsOf, isMounted, quoted, type Command } from './command.test-kit.ts';
import type { Effects } from './oracle.test-kit.ts';
import type { Scene } from './scene.test-kit.tsx';
import type { Subject } from './subjects.test-kit.ts';

// What the person enters. The editing model has the finer moves: carets, compositions and undo.

const asShown = () => undefined;

/** Focuses one of the field's inputs, and edits. `plan` sees the screen as the person does before the edit. */
function edit(name: string, at: number, plan: (scene: Scene, input: HTMLInputElement) => [Effects, () => unknown]) {
  return command(name, isMounted, async (scene, oracle) => {
    const input = inputsOf(scene).at(at % inputsOf(scene).length);
    if (document.activeElement !== input) await oracle.step('focus', {}, () => input.focus());
    await oracle.step(name, ...plan(scene, input));
  });
}

function textEntries(subject: Subject): fc.Arbitrary<Command> {
  const format = subject.format(subject.props ?? {});
  const written = [subject.value, ...subject.others].map((value) => format.format(value));
  const whole = fc.constantFrom(subject.keys, ...written, ...(subject.texts ?? []));
  const start = fc.tuple(whole, fc.integer({ min: 1, max: 3 })).map(([text, length]) => text.slice(0, length));
  const over = (name: string, enters: string, act: (scene: Scene) => unknown) =>
    edit(name, 0, (scene, input) => [{ edits: asShown, enters }, () => (input.select(), act(scene))]);

  const typed = (text) => over(`type ${quoted(text)}`, text, () => type(text));
  const pasted = (text) => over(`paste ${quoted(text)}`, text, () => paste(text));
  const slowly = ([text, pause]) =>
    over(`clear, and type ${quoted(text)} with pauses of ${pause} ms`, text, async (scene) => {
      await press('Backspace');
      for (const part of [text.slice(0, 1), text.slice(1)]) await scene.pass(pause).then(() => type(part));
    });
  const oneMore = edit('type "7" at the end', 0, (_, input) => [
    { edits: asShown },
    () => (input.setSelectionRange(input.value.length, input.value.length), type('7')),
  ]);
  return fc.oneof(
    { weight: 3, arbitrary: whole.map(typed) },
    { weight: 2, arbitrary: whole.map(pasted) },
    { weight: 2, arbitrary: fc.tuple(whole, fc.constantFrom(0, 100, 600)).map(slowly) },
    { weight: 1, arbitrary: start.map(typed) },
    { weight: 1, arbitrary: fc.constant(over('clear', '', () => press('Backspace'))) },
    { weight: 1, arbitrary: fc.constant(oneMore) },
  );
}

function twoInputEntries({ twoInputs: { texts, pastes } }: Subject): fc.Arbitrary<Command> {
  const over = (at: number, name: string, act: () => unknown) =>
    edit(`input ${at}: ${name}`, at, (_, input) => [{ edits: asShown }, () => (input.select(), act())]);
  return fc.constantFrom(
    ...texts.flatMap((some, at) => some.map((text) => over(at, `type ${quoted(text)}`, () => type(text)))),
    ...[0, 1].flatMap((at) => [
      ...pastes.map((text) => over(at, `paste ${quoted(text)}`, () => paste(text))),
      over(at, 'clear', () => press('Backspace')),
    ]),
  );
}

function itemEntries({ items }: Subject): fc.Arbitrary<Command> {
  const chipsOf = (scene: Scene) => scene.reader.chipsOf(scene.look().text);
  const add = (name: string, typed: string, act: () => unknown) =>
    edit(name, 0, (scene, input) => {
      const meant = quoted([chipsOf(scene), typed]);
      return [{ edits: () => meant }, () => (input.select(), act())];
    });
  const labels = items.map(({ label }) => label);
  const removeLast = edit('remove the last item', 0, (scene) => {
    const meant = quoted([chipsOf(scene).slice(0, -1), '']);
    return [{ edits: () => meant }, () => press('ArrowLeft', 'Backspace', 'End')];
  });
  const canRemove = (scene: Scene) => scene.isMounted && chipsOf(scene).length > 0 && !scene.control.value;
  return fc.constantFrom(
    ...labels.map((label) => add(`add ${label}`, label, () => type(`${label},`))),
    ...[labels[1], 'Thr'].map((text) => add(`type ${quoted(text)}`, text, () => type(text))),
    add('paste two items', `${labels[1]}, ${labels[0]}`, () => paste(`${labels[1]}\n${labels[0]}`)),
    { ...removeLast, isPossible: canRemove },
  );
}

function choiceEntries({ edits }: Subject): fc.Arbitrary<Command> {
  const choose = (name: string, at: number, act: (scene: Scene) => unknown) =>
    edit(name, at, (scene) => {
      let meant: unknown;
      const picked = () => (meant === undefined ? scene.events.picked : quoted(scene.reader.normalize(meant)));
      return [{ edits: picked }, async () => (meant = await act(scene))];
    });
  if (edits) {
    const own = ([name, act]) => choose(name, 0, (scene) => act(scene.control, JSON.parse(scene.look().text)));
    return fc.constantFrom(...Object.entries(edits).map(own));
  }
  // Space would open a select's list, which is a window of the browser's own.
  const keysFor = ({ control }: Scene, arrow: string) => (control.matches('select, [type=range]') ? arrow : 'Space');
  return fc.constantFrom(
    ...['ArrowDown', 'End', 'Home'].map((arrow, at) =>
      choose(`Space on input ${at}, or ${arrow}`, at, (scene) => press(keysFor(scene, arrow))),
    ),
  );
}

export function entriesFor(subject: Subject): fc.Arbitrary<Command> {
  if (subject.twoInputs) return twoInputEntries(subject);
  if (subject.items) return itemEntries(subject);
  return subject.format ? textEntries(subject) : choiceEntries(subject);
}

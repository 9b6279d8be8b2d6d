import { autofill, composing, paste, press, type } from '@fieldwright/harness/person';
import fc from 'fast-check';
import { userEvent } from 'vitest/browser';
import type { Sample } from '../../samples.test-kit.ts';
import { answer, changeProps, enter, submitByScript, submitByClick } from './app-commands.test-kit.ts';
import {
  atKeyboard,
  command,
  focus,
  inputsOf,
  inTurn,
  isShown,
  quoted,
  simple,
  type Command,
  type Weighted,
} from './command.test-kit.ts';
import type { Effects, Model } from './model.test-kit.ts';
import type { Page } from './page.test-kit.tsx';
import { same } from '../reader.test-kit.ts';

// What the person does in the field.

const STRAY_KEYS = [...'0159.,- x/'];

const key = (name: string, effects: Effects) =>
  atKeyboard(name, (model) => model.step(name, effects, () => press(name)));

const select = (model: Model, { control }: Page, start: number, end: number) =>
  model.step(`select ${start} to ${end}`, { respells: true }, () => control.setSelectionRange(start, end));

const selectAll = (model: Model, page: Page) => select(model, page, 0, page.control.value.length);

/** `afterEach` is what the app does between one key and the next. */
async function typeKeys(model: Model, page: Page, keys: string, afterEach?: Command): Promise<void> {
  for (const text of keys) {
    await model.step(`key ${quoted(text)}`, { edits: true, inserts: { text, asKeys: true } }, () => type(text));
    if (afterEach?.check({ model, page })) await afterEach.run({ model, page });
  }
}

const pasteText = (model: Model, text: string) =>
  model.step(`paste ${quoted(text)}`, { edits: true, inserts: { text, asKeys: false } }, () => paste(text));

export function textCommands(sample: Sample): Weighted[] {
  const values = [sample.value, ...sample.others];
  const written = values.map((value) => sample.format(sample.props ?? {}).format(value));
  const whole = fc.constantFrom(sample.keys, ...written, ...(sample.texts ?? []));
  const part = fc
    .tuple(whole, fc.nat(3), fc.integer({ min: 1, max: 3 }))
    .map(([text, from, length]) => text.slice(from, from + length) || text);
  const few = fc.oneof(part, fc.constantFrom(...STRAY_KEYS));
  const any = fc.oneof(whole, few);

  const retype = ([text, afterEach]) =>
    atKeyboard(
      `type ${quoted(text)} over all${afterEach ? `, and after each key ${afterEach}` : ''}`,
      async (model, page) => {
        await selectAll(model, page);
        await typeKeys(model, page, text, afterEach);
      },
    );
  const pasteOver = (text) =>
    atKeyboard(`paste ${quoted(text)} over all`, (model, page) =>
      selectAll(model, page).then(() => pasteText(model, text)),
    );
  // A browser does not cut a password.
  const clearingKeys = sample.secret ? ['Backspace'] : ['Backspace', 'ControlOrMeta+x'];
  const clear = (name) =>
    atKeyboard(`${name} over all`, async (model, page) => {
      await selectAll(model, page);
      await model.step(name, { edits: true, inserts: { text: '', asKeys: false } }, () => press(name));
    });
  const compose = (text) =>
    command(`compose ${quoted(text)}`, isShown, async (model, page, name) => {
      await focus(model, page);
      await model.step(name, { edits: true }, () => composing((page.composition = (page.composition ?? '') + text)));
    });
  const fill = (text) =>
    simple(
      `autofill ${quoted(text)}`,
      (page) => isShown(page) && page.composition === undefined,
      { edits: true },
      (page) => autofill(page.control, text),
    );
  const undoAndRedo = atKeyboard('undo and redo', async (model, page) => {
    const [{ text }, entered] = [page.look(), model.entered];
    await model.step('undo', { edits: true, restores: true }, () => press('ControlOrMeta+z'));
    if (page.look().text === text) return;
    await model.step('redo', { edits: true, restores: true }, () => press('ControlOrMeta+Shift+z'));
    model.check(page.look().text === text || same(model.entered.value, entered.value), 'Entered is kept: redo lost it');
  });

  // Most faults lie between an entry and what comes next, so chance alone brings the two together too seldom.
  const entry = fc.oneof(
    whole.map(pasteOver),
    few.map((text) => retype([text])),
  );
  const submit = fc.constantFrom(enter, submitByClick, submitByScript);

  return [
    [4, fc.tuple(entry, submit).map(inTurn)],
    [sample.changes ? 4 : 0, fc.tuple(whole.map(pasteOver), changeProps(sample)).map(inTurn)],
    [4, fc.tuple(any, fc.constantFrom(undefined, undefined, submitByScript, answer)).map(retype)],
    [4, few.map((text) => atKeyboard(`type ${quoted(text)}`, (model, page) => typeKeys(model, page, text)))],
    [2, whole.map(pasteOver)],
    [1, any.map((text) => atKeyboard(`paste ${quoted(text)}`, (model) => pasteText(model, text)))],
    [1, fc.constantFrom(...clearingKeys).map(clear)],
    [
      3,
      fc
        .constantFrom('Backspace', 'Delete', 'ControlOrMeta+x', 'ArrowUp', 'ArrowDown')
        .map((name) => key(name, { edits: true })),
    ],
    [
      2,
      fc
        .tuple(fc.nat(8), fc.nat(2))
        .map(([start, length]) =>
          atKeyboard(`select ${start}+${length}`, (model, page) => select(model, page, start, start + length)),
        ),
    ],
    [2, few.filter((text) => !text.includes('\n')).map(compose)],
    [1, any.map(fill)],
    [
      3,
      fc
        .constantFrom('ControlOrMeta+z', 'ControlOrMeta+Shift+z', 'Escape')
        .map((name) => key(name, { edits: true, restores: true })),
    ],
    [1, fc.constant(undoAndRedo)],
  ];
}

/** Keys and pastes in either of two inputs. Going from one to the other must not commit. */
export function twoInputCommands({ twoInputs: { texts, pastes } }: Sample): Weighted[] {
  const inInput = (index, name, run) =>
    command(`input ${index}: ${name}`, isShown, async (model, page) => {
      const input = inputsOf(page)[index];
      await model.step(`focus input ${index}`, { respells: true }, () => (input.focus(), input.select()));
      await run(model);
    });
  const edit = (index, name, act) => inInput(index, name, (model) => model.step(name, { edits: true }, act));
  const retype = ([index, text]) =>
    inInput(index, `type ${quoted(text)}`, async (model) => {
      for (const each of text) await model.step(`key ${quoted(each)}`, { edits: true }, () => type(each));
    });
  const pasteOver = ([index, text]) => edit(index, `paste ${quoted(text)}`, () => paste(text));
  const either = fc.nat(1);
  const part = either.chain((index) => fc.tuple(fc.constant(index), fc.constantFrom(...texts[index])));
  const whole = fc.tuple(either, fc.constantFrom(...pastes));
  const submit = fc.constantFrom(enter, submitByClick, submitByScript);
  return [
    [4, fc.tuple(fc.oneof(part, whole).map(pasteOver), submit).map(inTurn)],
    [6, fc.oneof(part, whole).map(pasteOver)],
    [4, part.map(retype)],
    [
      3,
      fc
        .tuple(either, fc.constantFrom('Backspace', 'ArrowUp', 'ControlOrMeta+z'))
        .map(([index, name]) => edit(index, name, () => press(name))),
    ],
    [2, fc.constant(key('Escape', { edits: true, restores: true }))],
  ];
}

/** One of a sample's own `edits`. */
const ownEdit = ([name, edit]) =>
  atKeyboard(name, (model, page) =>
    model.step(name, { edits: true }, async () => {
      const meant = await edit(page.control, JSON.parse(page.look().text));
      if (meant !== undefined) page.picked = JSON.stringify(page.reader.normalize(meant));
    }),
  );

export function choiceCommands({ edits }: Sample): Weighted[] {
  if (edits) return [[18, fc.constantFrom(...Object.entries(edits)).map(ownEdit)]];
  const nth = (page: Page, index: number) => inputsOf(page).at(index % inputsOf(page).length);
  // A select's list is a window of the browser's own, which a test cannot reach.
  const hasNoList = (page: Page) => isShown(page) && !page.control.matches('select');
  const space = (index) =>
    simple(`Space on input ${index}`, hasNoList, { edits: true }, (page) => (nth(page, index).focus(), press('Space')));
  const click = (index) =>
    simple(`click input ${index}`, hasNoList, { edits: true }, (page) => userEvent.click(nth(page, index)));
  return [
    [8, fc.constantFrom('ArrowDown', 'ArrowUp', 'Home', 'End').map((name) => key(name, { edits: true }))],
    [8, fc.nat(2).map(space)],
    [2, fc.nat(2).map(click)],
  ];
}

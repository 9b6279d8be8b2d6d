import { press } from '@fieldwright/harness/person';
import fc from 'fast-check';
import { userEvent } from 'vitest/browser';
import type { Sample } from '../../samples.test-kit.ts';
import { always, atKeyboard, command, hasFocus, isShown, quoted, simple, type Weighted } from './command.test-kit.ts';
import { LONG_WAIT, type Page } from './page.test-kit.tsx';
import { same } from '../reader.test-kit.ts';

// What happens around the field: submits, resets, and all that the app does.

const SUBMITS = { commits: true, submits: true };
const PICKS = { edits: true, commits: true };

export const enter = atKeyboard(
  'Enter',
  // On an option of an open list, Enter picks it and submits nothing.
  (model, { control }) =>
    model.step('Enter', control.matches('[aria-activedescendant]') ? PICKS : SUBMITS, () => press('Enter')),
  // On a file input, Enter opens the browser's dialog.
  (page) => page.control.matches('input:not([type=file]), fieldset'),
);

export const submitByClick = simple('click Send', always, SUBMITS, async (page) => {
  // An open popup covers the button. A press outside closes it even during a composition, when Escape is the IME's.
  if (page.form.querySelector('.fw-popup')) document.body.dispatchEvent(new PointerEvent('pointerdown'));
  await userEvent.click(page.form.querySelector('[type=submit]'));
});

export const submitByScript = command('submit by script', always, (model, page, name) =>
  // It leaves the text alone while the person is in the field. If nothing has focus, an invalid field takes it.
  model.step(name, { submits: true, commits: !hasFocus(page) }, () => page.form.requestSubmit()),
);

export function formCommands(): Weighted[] {
  const reset = (name, possible, act) =>
    command(name, possible, (model, page) =>
      model.step(name, { replaces: { value: page.start } }, () => ((page.composition = undefined), act(page))),
    );
  return [
    [4, fc.constant(simple('blur', hasFocus, { commits: true }, () => document.activeElement.blur()))],
    [2, fc.constant(enter)],
    [1, fc.constant(submitByClick)],
    [4, fc.constant(submitByScript)],
    [
      1,
      fc.constantFrom(
        reset('reset by script', always, (page) => page.form.reset()),
        reset('Enter on Reset', always, (page) => (page.form.querySelector('[type=reset]').focus(), press('Enter'))),
      ),
    ],
  ];
}

/** A tree that is suspended gets no new props. */
const getsProps = (page: Page) => page.hiddenBy !== 'Suspense';

export const answer = simple(
  'the app answers',
  (page) => page.unanswered.length > 0,
  {},
  (page) => page.answer(),
);

/** The app gives every answer that it owes, and then a long time passes. */
export const wait = command('wait', always, async (model, page) => {
  while (page.unanswered.length) await answer.run({ model, page });
  await model.step('time passes', {}, () => page.settle(LONG_WAIT));
  model.checkAtRest();
});

export function changeProps(sample: Sample) {
  const change = (props) =>
    command(`props ${quoted(props)}`, getsProps, async (model, page, name) => {
      model.propsChanged = true;
      await model.step(
        name,
        { respells: true, rereads: sample.rereadsEntry },
        () => (page.setProps(props), page.render()),
      );
    });
  return fc.constantFrom({}, ...(sample.changes ?? [])).map(change);
}

export function appCommands(sample: Sample): Weighted[] {
  const empty = sample.empty ?? null;
  // No field can tell a value from the echo of the same value, or from the app's default for an empty field.
  // Another spelling, such as `21:30` for `21:30:00`, is the same value.
  const isReallyNew = (page: Page, value) =>
    ![page.value, ...page.unechoed].some((known) => page.reader.equals(known, value)) &&
    !page.unechoed.some((told) => same(told, empty));
  const give = (value) =>
    simple(
      `the app gives ${quoted(value)}`,
      (page) =>
        page.setup.app !== 'uncontrolled' &&
        getsProps(page) &&
        same(page.stored(value), value) &&
        isReallyNew(page, value) &&
        page.composition === undefined,
      { replaces: { value } },
      (page) => page.give(value),
    );
  const hide = (by) =>
    simple(`hide in ${by}`, isShown, { commits: true }, async (page) => {
      page.hiddenBy = by;
      page.render();
      // The browser takes focus from a hidden control when it next draws the page.
      do await new Promise(requestAnimationFrame);
      while (page.control.checkVisibility() || hasFocus(page));
    });
  const show = simple(
    'show',
    (page) => !isShown(page),
    { respells: true },
    (page) => ((page.hiddenBy = undefined), page.render()),
  );
  return [
    [5, fc.constant(answer)],
    [2, fc.constant(wait)],
    [2, fc.constantFrom(sample.value, ...sample.others, ...(sample.neverEmpty ? [] : [empty])).map(give)],
    [sample.changes ? 4 : 0, changeProps(sample)],
    [1, fc.constant(simple('the app renders', always, {}, (page) => page.render()))],
    [1, fc.constantFrom('Activity', 'Suspense').map(hide)],
    [6, fc.constant(show)],
  ];
}

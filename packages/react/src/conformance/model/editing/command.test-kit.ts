import { confirm } from '@fieldwright/harness/person';
import type fc from 'fast-check';
import type { Effects, Model } from './model.test-kit.ts';
import type { Page } from './page.test-kit.tsx';

export type Command = fc.AsyncCommand<{ model: Model; page: Page }, unknown>;
type Run = (model: Model, page: Page, name: string) => Promise<unknown>;
/** How often a kind of command comes, and its commands. */
export type Weighted = [weight: number, commands: fc.Arbitrary<Command>];

export const command = (name: string, possible: (page: Page) => boolean, run: Run): Command => ({
  check: ({ page }) => possible(page),
  run: async ({ model, page }) => void (await run(model, page, name)),
  toString: () => name,
});

/** A command of one step. */
export const simple = (
  name: string,
  possible: (page: Page) => boolean,
  effects: Effects,
  act: (page: Page) => unknown,
) => command(name, possible, (model, page) => model.step(name, effects, () => act(page)));

/** Two commands, one straight after the other. */
export const inTurn = ([first, second]: Command[]): Command => ({
  check: (state) => first.check(state),
  async run(state) {
    await first.run(state);
    if (second.check(state)) await second.run(state);
  },
  toString: () => `${first}, then ${second}`,
});

export const always = () => true;
export const isShown = (page: Page) => !page.hiddenBy;
export const hasFocus = (page: Page) => page.control.contains(document.activeElement);
export const inputsOf = ({ control }: Page) =>
  control.matches('fieldset') ? [...control.querySelectorAll('input:enabled')] : [control];
export const quoted = JSON.stringify;

export async function focus(model: Model, page: Page): Promise<void> {
  if (!hasFocus(page)) await model.step('focus', { respells: true }, () => inputsOf(page)[0].focus());
}

async function endComposition(model: Model, page: Page): Promise<void> {
  const text = page.composition;
  if (text === undefined) return;
  await model.step('confirm', { edits: true }, () => ((page.composition = undefined), confirm(text)));
}

/** A command for the keyboard. The field gets focus first, and an IME would keep the keys from it. */
export const atKeyboard = (name: string, run: Run, possible = always) =>
  command(
    name,
    (page) => isShown(page) && possible(page),
    async (model, page) => {
      await focus(model, page);
      await endComposition(model, page);
      await run(model, page, name);
    },
  );

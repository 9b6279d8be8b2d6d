import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../workspace.ts';
import { createApp, install, tarballs } from './harness/apps.ts';
import { openBuiltApp } from './harness/browser.ts';
import { differences, looksOf, setStyles } from './harness/looks.ts';
import { run } from './harness/shell.ts';

const manual = join(root, 'apps/storybook/src');

let app, dist;

beforeAll(async () => {
  app = createApp('styling');
  dist = join(app, 'node_modules/@fieldwright/react/dist');
  await install(app, ...tarballs());
  await run(app, ['node', 'build.js', manual]);
});

const shipped = (name) => readFileSync(join(dist, name), 'utf8');
const built = (name) => readFileSync(join(app, 'dist', name, 'style.css'), 'utf8');
const recipe = (name) => readFileSync(join(manual, 'start/styling', name), 'utf8');
const styleOf = (locator, property) => locator.first().evaluate((node, name) => getComputedStyle(node)[name], property);

async function openWith(...sheets) {
  const { page } = await openBuiltApp(app);
  // With no transitions, a new style sheet applies at once.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await setStyles(page, ...sheets);
  await page.locator('#recipes').waitFor();
  return page;
}

/** The values that the fixture's utility classes set. */
const utilitiesIn = async (page) => ({
  gap: await styleOf(page.locator('#utilities .fw-field'), 'rowGap'),
  radius: await styleOf(page.locator('#utilities .fw-button'), 'borderRadius'),
  align: await styleOf(page.locator('#utilities .fw-control'), 'textAlign'),
});
const allWin = { gap: '24px', radius: '0px', align: 'right' };

describe('Tailwind', () => {
  test('every component looks as it does without Tailwind, in each import order', async () => {
    const page = await openWith(shipped('styles.css'));
    const expected = await looksOf(page);
    expect(Object.keys(expected)).not.toEqual([]);
    for (const name of ['4-first', '4-last', '4-in-css', '3-first', '3-last']) {
      await setStyles(page, built(`tailwind-${name}`));
      expect.soft(differences(await looksOf(page), expected), `tailwind-${name}`).toEqual([]);
    }
  });

  test('utilities win over the fields', async () => {
    const page = await openWith();
    for (const name of ['4-first', '4-last', '4-in-css', '4-by-component', '3-first-important', '3-last-important']) {
      await setStyles(page, built(`tailwind-${name}`));
      expect.soft(await utilitiesIn(page), `tailwind-${name}`).toEqual(allWin);
      expect.soft(await styleOf(page.locator('#utilities .fw-box'), 'borderWidth'), `tailwind-${name}`).toBe('1px');
    }
  });

  test("without `important`, Tailwind 3's utilities win over rules with one class if they load last", async () => {
    const page = await openWith(built('tailwind-3-last'));
    expect(await utilitiesIn(page)).toEqual({ ...allWin, align: 'start' });
  });
});

test("unlayered.css has no layer, keeps the themes, and lets the app's variables win from an earlier sheet", async () => {
  expect(shipped('unlayered.css')).not.toContain('@layer');
  const page = await openWith(shipped('styles.css'));
  await page.evaluate(() => delete document.documentElement.dataset.theme);
  await page.emulateMedia({ colorScheme: 'dark' });
  const expected = await looksOf(page, 'TextField');
  await setStyles(page, shipped('unlayered.css'));
  expect(differences(await looksOf(page, 'TextField'), expected)).toEqual([]);

  await setStyles(page, ':root { --fw-color-text: rgb(1, 2, 3) }', shipped('unlayered.css'));
  expect(await styleOf(page.locator('.fw-label'), 'color')).toBe('rgb(1, 2, 3)');
});

describe('CSS by component', () => {
  /** The other components that a sheet of states draws, if they need more than base.css. */
  const alsoDraws = { Fieldset: ['Checkbox'], FieldList: ['Form'], SubmitButton: ['Form'] };
  const fileOf = (name) => `css/${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}.css`;

  test('base.css and its own sheet draw each component as styles.css does', async () => {
    const page = await openWith();
    const names = await page.locator('[data-component]').evaluateAll((all) => all.map((one) => one.dataset.component));
    expect(names).toContain('CurrencyField');
    for (const name of names) {
      const sheet = fileOf(name);
      expect(existsSync(join(dist, sheet)), `packages/react/css-build made no ${sheet} for ${name}`).toBe(true);
      await setStyles(page, shipped('styles.css'));
      const expected = await looksOf(page, name);
      await setStyles(
        page,
        shipped('css/base.css'),
        shipped(sheet),
        ...(alsoDraws[name] ?? []).map(fileOf).map(shipped),
      );
      const hint = `${sheet} lacks a rule, or ${name} needs an entry in alsoDraws`;
      expect.soft(differences(await looksOf(page, name), expected), hint).toEqual([]);
    }
  });

  // Sheets share rules. With the smallest sheets last, a shared rule comes again after those that override it.
  test('the order of the sheets after base.css does not matter', async () => {
    const sheets = readdirSync(join(dist, 'css'))
      .filter((name) => name !== 'base.css')
      .map((name) => shipped(`css/${name}`))
      .sort((a, b) => a.length - b.length);
    const page = await openWith(shipped('styles.css'));
    const expected = await looksOf(page);
    for (const order of [sheets, sheets.toReversed()]) {
      await setStyles(page, shipped('css/base.css'), ...order);
      const hint = 'A rule wins only by its place in styles.css. Give it a more specific selector';
      expect.soft(differences(await looksOf(page), expected), hint).toEqual([]);
    }
  });
});

describe("the manual's recipes", () => {
  test('a .dark class, on <html> or on <body>, gives the dark theme', async () => {
    const page = await openWith(built('tailwind-4-first'), recipe('dark-class.css'));
    const setTheme = (theme) => page.evaluate((name) => void (document.documentElement.dataset.theme = name), theme);
    await setTheme('dark');
    const expected = await looksOf(page);
    await setTheme('light');
    for (const element of [page.locator('html'), page.locator('body')]) {
      await element.evaluate(({ classList }) => classList.add('dark'));
      expect(differences(await looksOf(page), expected)).toEqual([]);
      await element.evaluate(({ classList }) => classList.remove('dark'));
    }
  });

  test("shadcn/ui's variables become the theme, light and dark", async () => {
    const theme = `
      :root { --radius: 12px; --foreground: rgb(1 1 1); --input: rgb(2 2 2); --primary: rgb(3 3 3) }
      .dark { --foreground: rgb(251 251 251); --input: rgb(252 252 252); --primary: rgb(253 253 253) }`;
    const page = await openWith(built('tailwind-4-first'), theme, recipe('shadcn.css'));
    const colors = async () => [
      await styleOf(page.locator('#utilities .fw-label'), 'color'),
      await styleOf(page.locator('#utilities .fw-box'), 'borderColor'),
      await styleOf(page.locator('.fw-button[data-variant=primary]'), 'backgroundColor'),
    ];
    expect(await styleOf(page.locator('#utilities .fw-box'), 'borderRadius')).toBe('10px');
    expect(await colors()).toEqual(['rgb(1, 1, 1)', 'rgb(2, 2, 2)', 'rgb(3, 3, 3)']);
    await page.locator('html').evaluate(({ classList }) => classList.add('dark'));
    expect(await colors()).toEqual(['rgb(251, 251, 251)', 'rgb(252, 252, 252)', 'rgb(253, 253, 253)']);
  });

  test('amounts align right, and a hidden label takes no room but names its field', async () => {
    const page = await openWith();
    for (const sheet of [shipped('styles.css'), built('tailwind-4-first'), built('tailwind-3-first')]) {
      // First, so that they do not win by their order.
      await setStyles(page, recipe('amounts.css'), recipe('table-rows.css'), sheet);
      expect(await styleOf(page.getByRole('textbox', { name: 'Rent' }), 'textAlign')).toBe('right');
      expect(await page.getByRole('textbox', { name: 'Quantity of Pens' }).inputValue()).toBe('12');
      const topOf = async (selector) => (await page.locator(`#recipes td ${selector}`).first().boundingBox()).y;
      expect(await topOf('.fw-box')).toBe(await topOf('.fw-field'));
    }
  });
});

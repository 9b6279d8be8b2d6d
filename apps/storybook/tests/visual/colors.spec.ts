import { themes } from '@fieldwright/tokens';
import { expect, type Locator, type Page } from '@playwright/test';
import { exempt, pairs } from '../../src/foundations/pairs.ts';
import { GALLERY, screens, show, test } from './storybook.ts';

const rgb = (hex: string) => `rgb(${[1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16)).join(', ')})`;
const cell = (page: Page, state: string) => page.locator(`[data-state="${state}"]`);
const TEXT_FIELD = 'foundations-states--text-field';

async function expectTheme(scope: Locator, name: string) {
  const { colorSurface, colorText, colorBorderStrong } = themes[name];
  const box = scope.locator('.fw-box').first();
  await expect(box).toHaveCSS('background-color', rgb(colorSurface));
  await expect(box).toHaveCSS('border-top-color', rgb(colorBorderStrong));
  await expect(box.locator('input')).toHaveCSS('color', rgb(colorText));
  await expect(box).toHaveCSS('color-scheme', name.endsWith('dark') ? 'dark' : /light|normal/);
}

const setTheme = (element: Locator, name: string | null) =>
  element.evaluate(
    (node, name) => (name ? node.setAttribute('data-theme', name) : node.removeAttribute('data-theme')),
    name,
  );

test('the theme follows the system, unless an element names one', async ({ open }) => {
  const page = await open();
  await show(page, TEXT_FIELD);
  await setTheme(page.locator('html'), null);
  await setTheme(page.locator('.manual-stage'), null);
  await setTheme(cell(page, 'filled'), 'light');
  for (const [colorScheme, contrast, name] of [
    ['light', 'no-preference', 'light'],
    ['dark', 'no-preference', 'dark'],
    ['light', 'more', 'high-contrast'],
    ['dark', 'more', 'high-contrast-dark'],
  ] as const) {
    await page.emulateMedia({ colorScheme, contrast });
    await expectTheme(cell(page, 'rest'), name);
    await expectTheme(cell(page, 'filled'), 'light');
    await setTheme(page.locator('html'), 'light');
    await expectTheme(cell(page, 'rest'), 'light');
    await setTheme(cell(page, 'rest'), 'system');
    await expectTheme(cell(page, 'rest'), name);
    await setTheme(cell(page, 'rest'), null);
    await setTheme(page.locator('html'), null);
  }
});

test('any theme nests in any other, and paints its own ground', async ({ page }) => {
  await show(page, TEXT_FIELD);
  await page.locator('.sheet').evaluate((sheet) => sheet.style.setProperty('--fw-motion-duration', '0s'));
  for (const outer of Object.keys(themes)) {
    await setTheme(page.locator('.sheet'), outer);
    for (const inner of Object.keys(themes)) {
      await setTheme(cell(page, 'rest'), inner);
      await expectTheme(cell(page, 'rest'), inner);
      await expect(cell(page, 'rest')).toHaveCSS('background-color', rgb(themes[inner].colorCanvas));
    }
    await expectTheme(cell(page, 'filled'), outer);
  }
});

test('a brand accent on the root reaches every theme under it', async ({ open }) => {
  const page = await open();
  await page.addStyleTag({
    content: `:root {
      --fw-brand-accent: #000001; --fw-brand-accent-strong: #000002;
      --fw-brand-dark-accent: #000003; --fw-brand-dark-accent-strong: #000004;
    }`,
  });
  await show(page, TEXT_FIELD);
  const accents = { light: '#000001', 'high-contrast': '#000002', dark: '#000003', 'high-contrast-dark': '#000004' };
  for (const [name, accent] of Object.entries(accents)) {
    await setTheme(cell(page, 'focused'), name);
    await expect(cell(page, 'focused').locator('.fw-box')).toHaveCSS('outline-color', rgb(accent));
  }
});

test('every pair of colours that is drawn is one whose contrast is computed', async ({ open }) => {
  const page = await open({ reducedMotion: 'reduce' });
  // Tokens can share a value, so each is given one that tells it from the others.
  const names = Object.keys(themes.light);
  const variable = (name: string) => `--fw-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const marks = names.map((name, index) => `${variable(name)}: rgb(1, 2, ${index});`);
  await page.addStyleTag({ content: `[data-theme] { ${marks.join('')} }` });

  const drawn = new Set<string>();
  for (const hover of [false, true]) {
    if (hover) await page.evaluate(hoverEverything);
    for (const id of [GALLERY, 'foundations-variants--statuses', ...screens.map(({ id }) => id)]) {
      await show(page, id);
      for (const pair of await page.evaluate(drawnPairs, names)) drawn.add(pair);
    }
  }

  const isComputed = (pair: string) => {
    const [kind, one, other] = pair.split(' ');
    const matches = ({ ink, ground }) => [ink, ground].sort().join() === [one, other].sort().join();
    return exempt.includes(one) || pairs.filter(matches).some(({ least }) => kind === 'mark' || least === 4.5);
  };
  expect([...drawn]).toContain('text colorOnAccent colorAccentHover');
  expect([...drawn].filter((pair) => !isComputed(pair) && !pair.endsWith('colorTextDisabled'))).toEqual([]);
});

function hoverEverything() {
  const visit = (rule) => {
    if (rule.selectorText) rule.selectorText = rule.selectorText.replaceAll(':hover', ':not(.never)');
    for (const child of rule.cssRules ?? []) visit(child);
  };
  for (const sheet of document.styleSheets) visit(sheet);
}

/** Each text and each mark (an edge, a ring, an icon) with the ground that it stands on. */
function drawnPairs(names: string[]) {
  const nameOf = (color: string) => names[/^rgb\(1, 2, (\d+)\)$/.exec(color)?.[1]];
  const groundOf = (node) => node && (nameOf(getComputedStyle(node).backgroundColor) ?? groundOf(node.parentElement));
  const found: string[] = [];
  const add = (kind: string, color: string, ground: string) => {
    if (nameOf(color) && nameOf(color) !== ground) found.push(`${kind} ${nameOf(color)} ${ground}`);
  };
  for (const node of document.querySelectorAll('.manual-stage *')) {
    if (!node.checkVisibility({ opacityProperty: true })) continue;
    const [style, before, after] = [null, '::before', '::after'].map((part) => getComputedStyle(node, part));
    const [ground, around] = [groundOf(node), groundOf(node.parentElement)];
    const hasText = [...node.childNodes].some((child) => child instanceof Text && child.data.trim());
    if (hasText || node.matches('.fw-control')) add('text', style.color, ground);
    if (node.matches(':placeholder-shown')) add('text', getComputedStyle(node, '::placeholder').color, ground);
    if (node.matches('svg')) add('mark', style.color, ground);
    if (style.outlineStyle !== 'none') add('mark', style.outlineColor, around);
    if (style.borderTopStyle !== 'none') for (const side of [ground, around]) add('mark', style.borderTopColor, side);
    if (node.matches('.fw-tick')) {
      add('mark', before.borderTopColor, around);
      add('mark', after.backgroundColor, nameOf(before.backgroundColor));
    }
  }
  return found;
}

test.describe('under the autofill colours', () => {
  for (const theme of ['light', 'dark']) {
    test(`the box takes one tint and the text keeps its colour, in the ${theme} theme`, async ({ open }) => {
      const page = await open();
      await show(page, TEXT_FIELD, { theme });
      const input = cell(page, 'filled').locator('input');
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('DOM.enable');
      await devtools.send('CSS.enable');
      const { root } = await devtools.send('DOM.getDocument');
      const selector = '[data-state="filled"] input';
      const { nodeId } = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector });
      await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });

      // The browser's own ground is in force, and would show if it were not clipped.
      await expect(input).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
      await expect(input).toHaveCSS('-webkit-text-fill-color', rgb(themes[theme].colorText));
      const box = cell(page, 'filled').locator('.fw-box');
      await expect(box).toHaveCSS('background-color', rgb(themes[theme].colorAccentSubtle));
      const { x, y, width } = (await input.boundingBox())!;
      const patch = (x: number) => page.screenshot({ clip: { x, y: y + 10, width: 4, height: 4 } });
      expect(await patch(x + width - 6)).toEqual(await patch(x - 6));
    });
  }
});

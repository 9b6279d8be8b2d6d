import { expect, type Page } from '@playwright/test';
import { ARABIC, GALLERY, screens, show, test } from './storybook.ts';

const SIZES = ['small', 'medium', 'large'];
const PLACEMENTS = ['top', 'floating', 'side'];
const DENSITIES = ['regular', 'compact'];

/** What makes the page scroll sideways, or sticks out of its field. */
function overflowing() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const parts = [...document.querySelectorAll('.fw-field, .fw-fieldset, .fw-button, .fw-box')];
  return [
    ...(scrollWidth > clientWidth ? [`the page is ${scrollWidth}px wide`] : []),
    ...parts.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.outerHTML.slice(0, 160)),
  ];
}

async function expectToFit(page: Page) {
  for (const globals of [{}, ARABIC]) {
    for (const labelPlacement of PLACEMENTS) {
      await show(page, GALLERY, globals, { size: 'large', labelPlacement });
      expect.soft(await page.evaluate(overflowing), `${labelPlacement} labels`).toEqual([]);
    }
    for (const { id } of screens) {
      await show(page, id, globals);
      expect.soft(await page.evaluate(overflowing), id).toEqual([]);
    }
  }
}

test('nothing scrolls sideways at 320px', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await expectToFit(page);
});

test('nothing scrolls sideways at 200% zoom', async ({ open }) => {
  // Zoom halves the CSS pixels of a window, here one of 1024 by 768, and doubles their size.
  await expectToFit(await open({ viewport: { width: 512, height: 384 }, deviceScaleFactor: 2 }));
});

for (const density of DENSITIES) {
  test(`every target is 24px or more, in the ${density} density`, async ({ page }) => {
    const tooSmall = (nodes: Element[]) =>
      nodes
        .filter((node) => node.checkVisibility() && !node.closest('.fw-visually-hidden, [hidden], [aria-hidden]'))
        .map((node) => ({ html: node.outerHTML.slice(0, 120), box: node.getBoundingClientRect() }))
        .filter(({ box }) => Math.min(box.width, box.height) < 24)
        .map(({ html, box }) => `${box.width} by ${box.height}: ${html}`);
    for (const size of SIZES) {
      for (const labelPlacement of ['top', 'floating']) {
        await show(page, GALLERY, { density }, { size, labelPlacement });
        const targets = page.locator('.sheet :is(input, select, textarea, button, a:not(.fw-skip-link))');
        expect(await targets.count()).toBeGreaterThan(200);
        expect.soft(await targets.evaluateAll(tooSmall), `${size}, ${labelPlacement} labels`).toEqual([]);
      }
    }
  });
}

test('boxes and buttons of one size have one height, and compact ones are lower', async ({ page }) => {
  const heights: Record<string, number[]> = { regular: [], compact: [] };
  for (const density of DENSITIES) {
    for (const size of SIZES) {
      await show(page, GALLERY, { density }, { size, labelPlacement: 'top' });
      const parts = page.locator('.fw-field:not(.fw-text-area) > .fw-box, .fw-button');
      heights[density].push(...new Set(await parts.evaluateAll((all) => all.map((part) => part.offsetHeight))));
    }
  }
  expect(heights).toEqual({ regular: [32, 40, 48], compact: [28, 32, 40] });
});

test('on a touch screen, text that takes focus is 16px or more', async ({ open }) => {
  const page = await open({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });
  await show(page, GALLERY, { density: 'compact' }, { size: 'small' });
  const controls = page.locator('.sheet :is(select, textarea, input:read-write)');
  const sizes = await controls.evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)));
  expect(Math.min(...sizes)).toBe(16);
});

test('right to left is the mirror image of left to right', async ({ open }) => {
  // A spinner's bounds change as it turns.
  const page = await open({ reducedMotion: 'reduce', viewport: { width: 640, height: 480 } });
  const parts = page.locator(
    '.sheet :is(.fw-label, .fw-legend, .fw-box, .fw-box > *, .fw-icon, .fw-tick, .fw-button, .fw-slider-row > *)',
  );
  const measure = (nodes: Element[], edge: 'left' | 'right') =>
    nodes
      .filter((node) => node.checkVisibility())
      .map((node) => {
        const from = (element: Element) => element.getBoundingClientRect()[edge];
        const distance = Math.abs(from(node) - from(node.closest('.sheet')!));
        return { part: `${node.closest('[data-sheet]')!.dataset.sheet} ${node.getAttribute('class')}`, distance };
      });
  for (const labelPlacement of PLACEMENTS) {
    await show(page, GALLERY, {}, { size: 'medium', labelPlacement });
    const ltr = await parts.evaluateAll(measure, 'left');
    await page.locator('.manual-stage').evaluate((stage) => stage.setAttribute('dir', 'rtl'));
    const rtl = await parts.evaluateAll(measure, 'right');
    await page.locator('.manual-stage').evaluate((stage) => stage.setAttribute('dir', 'ltr'));
    expect(ltr.length).toBeGreaterThan(400);
    expect.soft(rtl.filter(({ distance }, index) => Math.abs(distance - ltr[index].distance) > 1)).toEqual([]);
  }
});

test('in a production build, an amount starts at the right of a right-to-left page in any language', async ({
  open,
}) => {
  const page = await open();
  await show(page, GALLERY, {}, { size: 'medium', labelPlacement: 'top' });
  await page.locator('.manual-stage').evaluate((stage) => stage.setAttribute('dir', 'rtl'));
  await expect(page.locator('.fw-number .fw-control').first()).toHaveCSS('text-align', 'right');
});

import { expect } from '@playwright/test';
import { GALLERY, sheets, show, test } from './storybook.ts';

test('in forced colours, focus shows on every component', async ({ open }) => {
  const page = await open({ forcedColors: 'active', viewport: { width: 640, height: 480 } });
  for (const { id } of sheets) {
    await show(page, id);
    if (!(await page.locator('[data-state="focused"]').count())) continue;
    // Forced colours drop shadows and grounds, so only an outline is sure to show.
    const ring = await page.locator('[data-state="focused"]').evaluate((cell) =>
      [...cell.querySelectorAll('*')].some((node) =>
        [null, '::before'].some((part) => {
          const style = getComputedStyle(node, part);
          // A script cannot read the style of a slider's thumb.
          if (node.matches('[type="range"]')) return style.getPropertyValue('--_outline').includes('solid');
          return style.outlineStyle === 'solid' && parseFloat(style.outlineWidth) >= 2;
        }),
      ),
    );
    expect.soft(ring, id).toBe(true);
  }
});

test('in forced colours, a choice, an error and a disabled control can be told', async ({ open }) => {
  const page = await open({ forcedColors: 'active', viewport: { width: 640, height: 480 } });
  for (const name of ['checkbox', 'switch', 'radio-group']) {
    await show(page, `foundations-states--${name}`);
    const tick = page.locator('[data-state="rest"] input').first();
    const unticked = await tick.screenshot();
    await tick.evaluate((input: HTMLInputElement) => (input.checked = true));
    expect(await tick.screenshot({ animations: 'disabled' }), name).not.toEqual(unticked);
  }

  await show(page, GALLERY);
  const styleOf = (selector: string, property: string, part?: string) =>
    page.$$eval(
      selector,
      (nodes, [property, part]) => [...new Set(nodes.map((node) => getComputedStyle(node, part)[property!]))],
      [property, part],
    );
  const [text] = await styleOf('[data-state="filled"] .fw-label', 'color');
  const [gray] = await styleOf('.fw-button:disabled', 'color');
  expect(gray).not.toBe(text);
  expect(await styleOf('.fw-message', 'background-color', '::before')).toEqual([text]);
  expect(await styleOf('[data-state="disabled"] :is(.fw-box, .fw-slot)', 'border-top-color')).toEqual([gray]);
  expect(await styleOf('[data-state="filled"] .fw-box .fw-icon', 'color')).toEqual([text]);
  expect(await styleOf('.fw-button', 'border-top-color')).not.toContain('rgba(0, 0, 0, 0)');
});

test('with reduced motion nothing moves', async ({ open }) => {
  const page = await open();
  const moving = () =>
    page.$$eval('.manual-stage *', (nodes) =>
      nodes
        .filter((node) =>
          [null, '::before', '::after']
            .map((part) => getComputedStyle(node, part))
            .some(
              ({ animationName, transitionDuration }) => animationName !== 'none' || /[1-9]/.test(transitionDuration),
            ),
        )
        .map((node) => node.getAttribute('class')),
    );
  for (const [id, args] of [['foundations-variants--statuses'], [GALLERY, { labelPlacement: 'floating' }]] as const) {
    await show(page, id, {}, args);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    expect(await moving()).not.toEqual([]);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await moving()).toEqual([]);
  }
});

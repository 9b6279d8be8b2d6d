import { createRequire } from 'node:module';
import { themes } from '@fieldwright/tokens';
import { expect } from '@playwright/test';
import { show, stories, test } from './storybook.ts';

const axePath = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

for (const [title, group] of groupByTitle()) {
  test(`${title} has no axe violation in any theme`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    // Storybook's own copy of axe is never loaded here, so any that is found is this one.
    if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ path: axePath });
    for (const id of group) {
      await show(page, id);
      expect.soft(await page.evaluate(violations, Object.keys(themes)), id).toEqual([]);
    }
  });
}

function groupByTitle() {
  const groups = new Map<string, string[]>();
  for (const { title, id, tags } of stories) {
    if (tags.includes('test')) groups.set(title, [...(groups.get(title) ?? []), id]);
  }
  return groups;
}

/** Every rule runs in the first theme. A theme changes only colours, so the others need only the rules about colour. */
async function violations([first, ...others]: string[]) {
  const stage = document.querySelector<HTMLElement>('#storybook-root [data-theme]')!;
  const found: string[] = [];
  for (const theme of [first, ...others]) {
    stage.dataset.theme = theme;
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const { violations } = await window.axe.run(stage, {
      resultTypes: ['violations'],
      ...(theme === first
        ? // A story is part of a page, so it need not lie in a landmark.
          { rules: { region: { enabled: false }, 'target-size': { enabled: true } } }
        : { runOnly: ['color-contrast', 'link-in-text-block'] }),
    });
    for (const { id, nodes } of violations) {
      for (const { html, failureSummary } of nodes) found.push(`${theme}, ${id}: ${html} ${failureSummary}`);
    }
  }
  stage.dataset.theme = first;
  return found;
}

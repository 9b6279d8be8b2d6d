import type { Page } from '@playwright/test';

const TEXT_NODE = 3;

/** The visible text that a font of the machine draws, with that font. It would look different on another machine. */
export async function textInSystemFonts(page: Page): Promise<string[]> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('DOM.enable');
  await devtools.send('CSS.enable');
  // With `pierce`, this includes the text inside native inputs.
  const { root } = await devtools.send('DOM.getDocument', { depth: -1, pierce: true });
  const texts: { nodeId: number; text: string }[] = [];
  (function collect({ nodeId, children = [], shadowRoots = [] }) {
    const text = children.map((child) => (child.nodeType === TEXT_NODE ? child.nodeValue : '')).join('');
    if (text.trim()) texts.push({ nodeId, text });
    [...children, ...shadowRoots].forEach(collect);
  })(root);

  const found = await Promise.all(
    texts.map(async ({ nodeId, text }) => {
      const { fonts } = await devtools.send('CSS.getPlatformFontsForNode', { nodeId });
      const font = fonts.find(({ isCustomFont }) => !isCustomFont);
      if (!font) return [];
      const { computedStyle } = await devtools.send('CSS.getComputedStyleForNode', { nodeId });
      const color = computedStyle.find(({ name }) => name === '-webkit-text-fill-color')?.value;
      return color === 'rgba(0, 0, 0, 0)' ? [] : [`${text} (${font.familyName})`];
    }),
  );
  await devtools.detach();
  return found.flat();
}

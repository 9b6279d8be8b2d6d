import { arrowDestination } from '../arrows/routes.ts';
import { builtIn } from '../dom/built-in.ts';
import { activeElementOf, contains, documentOf, type Root } from '../dom/tree.ts';

const COLOUR = '#047857';

/** Each key's sign, and its place on the edge of the destination that faces the focused item. */
const ARROWS = [
  ['ArrowUp', '↑', 'left:50%;top:100%'],
  ['ArrowDown', '↓', 'left:50%;top:0'],
  ['ArrowLeft', '←', 'left:100%;top:50%'],
  ['ArrowRight', '→', 'left:0;top:50%'],
] as const;

/** An outline around each element that an arrow key would go to, with that key's sign. */
export function arrowMarks(root: Root, badgeStyle: string): HTMLElement[] {
  const document = documentOf(root);
  const from = activeElementOf(document);
  if (!from || !contains(root, from)) return [];
  return ARROWS.flatMap(([key, sign, place]) => {
    const destination = arrowDestination(from, key);
    if (!destination) return [];
    const { left, top, width, height } = builtIn(destination).getBoundingClientRect();
    const outline = document.createElement('div');
    outline.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;outline:2px dashed ${COLOUR}`;
    const badge = outline.appendChild(document.createElement('span'));
    badge.style.cssText = `${badgeStyle};background:${COLOUR};font-size:14px;position:absolute;${place};translate:-50% -50%`;
    badge.textContent = sign;
    return outline;
  });
}

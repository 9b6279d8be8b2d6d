import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { documentOf, type Root } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { watchTree } from '../dom/watch-tree.ts';
import { arrowMarks } from './arrow-marks.ts';
import { inspect } from './inspect.ts';
import { builtIn } from '../dom/built-in.ts';

declare const process: { env: { NODE_ENV?: string } };

const LAYER =
  'position:fixed;inset:0;width:auto;height:auto;margin:0;padding:0;border:0;background:none;overflow:hidden;' +
  'z-index:2147483647;pointer-events:none';
const BADGE = 'padding:1px 5px;border-radius:8px;color:#fff;font:600 11px/14px system-ui,sans-serif;white-space:nowrap';

function nameOf({ localName, id, attributes }: Element): string {
  const name = attributes.getNamedItem('name')?.value;
  return localName + (id ? `#${id}` : name ? `[name=${name}]` : '');
}

function startOverlay(root: Root): Cleanup {
  const document = documentOf(root);
  const layer = document.createElement('div');
  layer.style.cssText = LAYER;
  layer.setAttribute('aria-hidden', 'true');
  layer.setAttribute('data-focus-overlay', '');
  layer.setAttribute('popover', 'manual');

  function draw() {
    const unseen = document.createElement('div');
    unseen.style.cssText = 'position:absolute;left:8px;bottom:8px;display:grid;gap:2px;justify-items:start';
    const badges = inspect(root).flatMap((finding) => {
      const badge = document.createElement('span');
      const text = 'position' in finding ? String(finding.position) : finding.skipped;
      badge.style.cssText = `${BADGE};background:${'position' in finding ? '#1d4ed8' : '#9a3412'}`;
      const [box] = builtIn(finding.element).getClientRects();
      badge.textContent = box ? text : `${nameOf(builtIn(finding.element))}: ${text}`;
      if (box) badge.style.cssText += `;position:absolute;left:${box.left - 6}px;top:${box.top - 8}px`;
      else unseen.append(badge);
      return box ? badge : [];
    });
    layer.replaceChildren(...arrowMarks(root, BADGE), ...badges, unseen);
    // The top layer is the only place above a modal dialog, and its newest member is on top.
    layer.togglePopover?.(false);
    layer.togglePopover?.(true);
  }

  // Outside the body, which is what is observed.
  document.documentElement.append(layer);
  draw();
  return combine(
    watchTree(document.body, draw),
    watchFocus(document, draw),
    // A key or a click may move the caret, which decides whether an arrow leaves a text field.
    ...(['scroll', 'resize', 'change', 'keyup', 'click'] as const).map((type) =>
      listen(document.defaultView!, type, draw, true),
    ),
    () => layer.remove(),
  );
}

/**
 * Draws each control's position in the tab order on the page, or why it is skipped, and where each arrow key would go
 * from the focused item. A production build leaves the overlay's code out. Returns a cleanup function.
 */
export function showFocusOrder(root?: Element | Document): Cleanup {
  if (process.env.NODE_ENV !== 'production' && typeof document !== 'undefined') return startOverlay(root ?? document);
  return () => {};
}

import type { ActionSource } from './driver.ts';

/** WebDriver's characters for the keys that the tests name as Playwright does. */
const KEYS: Record<string, string> = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  ControlOrMeta: process.platform === 'darwin' ? '\ue03d' : '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: ' ',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  F2: '\ue032',
  F6: '\ue036',
  Meta: '\ue03d',
  '\n': '\ue006',
};

function characterOf(key: string): string {
  if (KEYS[key] || [...key].length === 1) return KEYS[key] ?? key;
  throw new Error(`Add the key "${key}" to tools/harness/src/engines/actions.ts.`);
}

/** Presses each chord in turn: its keys go down in order, and up in reverse. */
export function keys(chords: string[][]): ActionSource {
  const actions = chords.flatMap((chord) => [
    ...chord.map((key) => ({ type: 'keyDown', value: characterOf(key) })),
    ...chord.toReversed().map((key) => ({ type: 'keyUp', value: characterOf(key) })),
  ]);
  return { type: 'key', id: 'keyboard', actions };
}

/** Clicks a point of the top page, holding the button for `delay` milliseconds. */
export function click({ x, y }: { x: number; y: number }, delay = 0): ActionSource {
  const actions = [
    { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 },
    { type: 'pointerDown', button: 0 },
    { type: 'pause', duration: delay },
    { type: 'pointerUp', button: 0 },
  ];
  return { type: 'pointer', id: 'mouse', actions };
}

export function wheel({ x, y }: { x: number; y: number }, delta: { x?: number; y?: number }): ActionSource {
  const scroll = { type: 'scroll', x: Math.round(x), y: Math.round(y), deltaX: delta.x ?? 0, deltaY: delta.y ?? 0 };
  // WebKitWebDriver sends nothing when one source scrolls by the same amount twice.
  return { type: 'wheel', id: crypto.randomUUID(), actions: [scroll] };
}

/** A key with its modifiers. `key` is a lower-case `KeyboardEvent.key`. */
export interface Chord {
  key: string;
  ctrlKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  metaKey: boolean;
}

/** The parts of a keyboard event that tell which chord it is. */
export type Keystroke = Chord & Pick<KeyboardEvent, 'code' | 'keyCode'>;

type Modifier = Exclude<keyof Chord, 'key'>;

const MODIFIERS: [Modifier, RegExp, aria: string, label: string, apple: string][] = [
  ['ctrlKey', /^(ctrl|control)$/, 'Control', 'Ctrl', '⌃'],
  ['altKey', /^(alt|option)$/, 'Alt', 'Alt', '⌥'],
  ['shiftKey', /^shift$/, 'Shift', 'Shift', '⇧'],
  ['metaKey', /^(meta|cmd|command)$/, 'Meta', 'Meta', '⌘'],
];

const NAMES =
  'Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight ContextMenu';

const ALIASES = new Map([
  ['space', ' '],
  ['plus', '+'],
  ['esc', 'escape'],
  ['return', 'enter'],
  ['del', 'delete'],
  ['up', 'arrowup'],
  ['down', 'arrowdown'],
  ['left', 'arrowleft'],
  ['right', 'arrowright'],
]);

const isCharacter = (key: string) => [...key].length === 1;
const knownName = (key: string) => NAMES.split(' ').find((name) => name.toLowerCase() === key);

/** Reads text such as `Mod+Shift+z`, and throws if it names a modifier or key that does not exist. */
export function parseChord(text: string, isApple: boolean): Chord {
  const parts =
    text === ' '
      ? ['space']
      : String(text)
          .toLowerCase()
          .replace(/\s/g, '')
          .split(/\+(?!$)/);
  const last = parts.pop()!;
  const chord = { key: ALIASES.get(last) ?? last, ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
  const refuse = (part: string, kind: string) =>
    new RangeError(`Fieldwright: in the shortcut "${text}", "${part}" is not a ${kind}. Write it like "Mod+Shift+s".`);

  for (const part of parts) {
    const name = part === 'mod' ? (isApple ? 'meta' : 'ctrl') : part;
    const modifier = MODIFIERS.find(([, pattern]) => pattern.test(name));
    if (!modifier) throw refuse(part, 'modifier');
    chord[modifier[0]] = true;
  }
  const isKey =
    isCharacter(chord.key) || knownName(chord.key) || /^(f\d\d?|(media|audio|browser|channel)[a-z]+)$/.test(last);
  if (!isKey) throw refuse(last, 'key');
  return chord;
}

/** Whether a keystroke is a chord. The character typed decides, and the key's position only where there is none. */
export function matchesChord(chord: Chord, stroke: Keystroke, isApple: boolean): boolean {
  if (chord.ctrlKey !== stroke.ctrlKey || chord.altKey !== stroke.altKey || chord.metaKey !== stroke.metaKey)
    return false;
  const typed = stroke.key.toLowerCase();
  // Whether `?` or `1` takes Shift depends on the layout.
  const mayNeedShift = /^[^\p{L} ]$/u.test(chord.key);
  if (chord.shiftKey !== stroke.shiftKey && !(mayNeedShift && stroke.shiftKey)) return false;
  if (typed === chord.key) return true;

  // Windows reports AltGr as Ctrl with Alt.
  if (stroke.ctrlKey && stroke.altKey && !isApple) return false;
  // Option changes the character, but the key code still follows the layout.
  if (isApple && stroke.altKey) return String.fromCharCode(stroke.keyCode).toLowerCase() === chord.key;
  if (chord.shiftKey && stroke.code === `Digit${chord.key}`) return true;
  // A Cyrillic, Greek or Arabic layout has no Latin letter to type.
  return /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(typed) && stroke.code === `Key${chord.key.toUpperCase()}`;
}

const keyName = ({ key }: Chord) =>
  key === ' ' ? 'Space' : (knownName(key) ?? key.replace(/^./u, (first) => first.toUpperCase()));
const modifiersOf = (chord: Chord) => MODIFIERS.filter(([modifier]) => chord[modifier]);

/** A chord as `aria-keyshortcuts` spells it. */
export function ariaOf(chord: Chord): string {
  return [...modifiersOf(chord).map(([, , aria]) => aria), chord.key === '+' ? 'Plus' : keyName(chord)].join('+');
}

/** A chord as the platform's menus write it. */
export function labelOf(chord: Chord, isApple: boolean): string {
  const modifiers = modifiersOf(chord).map(([, , , label, apple]) => (isApple ? apple : label));
  return [...modifiers, keyName(chord).replace('Arrow', '')].join(isApple ? '' : '+');
}

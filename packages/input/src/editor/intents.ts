import type { Change, Draft } from '@fieldwright/formatters';
import type { Edit } from '../lifecycle/intents.ts';
import type { ChangeReason } from '../lifecycle/options.ts';
import type { EditorState } from './state.ts';

/** What a person can do to a text. `shown` is the text and selection that the browser has left in the control. */
export type TextIntent =
  | { type: 'select'; start: number; end: number; focused: boolean }
  | { type: 'edit'; change: Change; reason: ChangeReason; shown?: Draft }
  /** An IME composition has changed, and is still open. */
  | { type: 'preview'; change: Change; shown: Draft }
  /** An IME composition has ended. */
  | { type: 'compose'; change: Change; shown: Draft }
  /** Replaces the whole text, as autofill does. */
  | { type: 'fill'; text: string; reason: ChangeReason }
  | { type: 'step'; direction: 1 | -1; large: boolean }
  | { type: 'undo' | 'redo' | 'focus' | 'blur' };

/** What a text box's events ask for. Commit and Escape are for the lifecycle, and the rest for the editor. */
export type EditorIntent = TextIntent | { type: 'commit'; cause: 'leave' } | { type: 'escape' };

/** The editor's answer, ready for the lifecycle. */
export interface TextEdit<T> extends Edit<EditorState<T>> {
  /** The key had a use here, so the browser should not act on it too. */
  handled?: boolean;
}

// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { CallbackQueue } from './callback-queue.ts';
export { TextBox } from './dom/text-box.ts';
export type { TextControl } from './dom/text-control.ts';
export { warnOfWrongType } from './dom/warn-of-wrong-type.ts';
export { editText, misfitOf, setFocused, setFormat } from './editor/editor.ts';
export type { TextEdit, TextIntent } from './editor/intents.ts';
export { adoptValue, refillText, saveText } from './editor/saved-text.ts';
export { initialState, onScreen, type EditorState } from './editor/state.ts';
export { completeText, plainTextToSend, readText, restoreText, writeText } from './editor/text-kind.ts';
export { pick } from './editor/typing.ts';
export { hasEdit, valueToCommit } from './lifecycle/commit.ts';
export type { Completion, DraftKind, Fault, Meaning, WriteCause } from './lifecycle/draft-kind.ts';
export type { CommitCause, Edit, Intent, Outcome } from './lifecycle/intents.ts';
export { invalidTextReporter } from './lifecycle/invalid-text.ts';
export { applyIntent, intentDue } from './lifecycle/lifecycle.ts';
export type { Gesture, Notice } from './lifecycle/notices.ts';
export type { EditingOptions } from './lifecycle/options.ts';
export { startFrom, valueToSend, type EditState } from './lifecycle/state.ts';
export { rawTextOf, unusableValue, usableValue } from './lifecycle/usable-value.ts';
export type { FieldElement, FieldEvent, FieldHandle } from './form/field-handle.ts';
export { fieldsOf, type Fields } from './form/fields-of.ts';
export { gestureNow, isByScript, noteGesture } from './form/gesture.ts';
export { joinForm, onReview } from './form/native-form.ts';
export { browserValidates, NativeValidity } from './form/native-validity.ts';
export { submitAs } from './form/plain-entry.ts';
export { afterPress, isPressed } from './form/press.ts';
export type { SavedDraft } from './form/saved-draft.ts';
export {
  focusFirst,
  mayMoveFocus,
  nextAnswer,
  openDetailsAround,
  reviewFields,
  reviewUntilSettled,
} from './form/submit-policy.ts';

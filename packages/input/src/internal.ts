// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { CallbackQueue } from './callback-queue.ts';
export { TextBox, type Applied } from './dom/text-box.ts';
export type { TextControl } from './dom/text-control.ts';
export { finalReading } from './editor/commit.ts';
export type { CommitIntent, EditorIntent, FieldIntent } from './editor/intents.ts';
export type { EditingOptions } from './editor/options.ts';
export { faultOf, invalidTextOf, onScreen, plainTextToSend, type Fault } from './editor/state.ts';
export { rawTextOf, unusableValue, usableValue } from './editor/usable-value.ts';
export type { FieldElement, FieldEvent, FieldHandle } from './form/field-handle.ts';
export { fieldsOf, type Fields } from './form/fields-of.ts';
export { isByScript } from './form/gesture.ts';
export { joinForm, onReview } from './form/native-form.ts';
export { browserValidates, NativeValidity } from './form/native-validity.ts';
export { submitAs } from './form/plain-entry.ts';
export { afterPress, isPressed, notePress } from './form/press.ts';
export type { SavedDraft } from './form/saved-draft.ts';
export {
  commitFields,
  focusFirst,
  mayMoveFocus,
  nextAnswer,
  openDetailsAround,
  reviewFields,
  reviewUntilSettled,
} from './form/submit-policy.ts';

// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { Binding } from './dom/binding.ts';
export type { TextControl } from './dom/text-control.ts';
export { dropSubmit, joinForm, onReview, resumeSubmit, type FormMember } from './form/members.ts';
export { afterPress, isPressed } from './form/press.ts';
export type { EditingOptions, ValueListeners } from './session/options.ts';
export { Session, type SessionOptions } from './session/session.ts';
export { usableValue } from './session/usable-value.ts';
export { notePress } from './form/press.ts';

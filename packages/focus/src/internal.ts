// Shared with Fieldwright's other packages. Not part of the public API.
export { combine, listen } from './dom/cleanup.ts';
export { forceFocus, moveFocus } from './dom/move-focus.ts';
export { activeElementOf, closest, contains, targetOf } from './dom/tree.ts';
export { watchFocus } from './dom/watch-focus.ts';
export { adjacentField, isField } from './group/order.ts';
export { formOf, submit } from './group/enter.ts';
export { isComposing } from './keys/on-key.ts';
export { isTextField } from './keys/text-keys.ts';

// Shared with Fieldwright's other packages. Not part of the public API.
export { combine, listen } from './dom/cleanup.ts';
export { builtIn } from './dom/built-in.ts';
export { CONTROLS, isNativeModal } from './dom/reach.ts';
export { forceFocus, moveFocus } from './dom/move-focus.ts';
export { activeElementOf, closest, contains, isElement, pathOf, targetOf } from './dom/tree.ts';
export { watchFocus } from './dom/watch-focus.ts';
export { adjacentField, isField } from './group/order.ts';
export { formOf, submit } from './group/enter.ts';
export { isComposing } from './keys/on-key.ts';
export { isTextField } from './keys/text-keys.ts';
export { REACH_ATTRIBUTES, watchTree } from './dom/watch-tree.ts';
export { entryOf, isDisplayed } from './dom/reach.ts';
export { focusWhenAble } from './dom/focus-request.ts';
export { serveRoot } from './group/serve-root.ts';

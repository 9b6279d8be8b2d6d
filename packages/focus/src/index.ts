export type { Cleanup } from './dom/cleanup.ts';
export { createFocusGroup, type FocusGroup, type FocusGroupOptions } from './group/focus-group.ts';

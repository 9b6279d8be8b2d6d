import type { BoundFieldHandle } from '../../core/controller/bound-handle.ts';

export const hasUnreadableText = (field: BoundFieldHandle): boolean => field.saveDraft()?.status === 'unreadable';

/** Whether a field may show a value that its form has yet to get. The items of a list count beside half an item too. */
export const hasUncommittedValue = (field: BoundFieldHandle): boolean =>
  field.editing && (Array.isArray(field.value) || !hasUnreadableText(field));

'use client';

export { FocusGroup, useFocusGroup, type FocusGroupProps } from './hooks/focus-group.ts';
export { useFocusState, type FocusStateOptions } from './hooks/use-focus-state.ts';

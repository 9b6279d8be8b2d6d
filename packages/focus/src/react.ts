'use client';

export { FocusGroup, useFocusGroup, type FocusGroupProps } from './hooks/focus-group.ts';
export { FocusScope, type FocusScopeProps } from './hooks/focus-scope.ts';
export { FocusSection, type FocusSectionProps } from './hooks/focus-section.ts';
export { FocusedValueProvider, useFocusedValue, type FocusedValueProviderProps } from './hooks/focused-value.ts';
export { useFocusable, useRovingFocus, useSpatialFocus } from './hooks/use-arrows.ts';
export { useFocusState, type FocusStateOptions } from './hooks/use-focus-state.ts';
export { useShortcut, useShortcutList, type UseShortcutOptions } from './hooks/use-shortcut.ts';

'use client';

// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { BindingContext, type BoundFieldHandle, type FormBinding } from './field/form-binding.ts';
export { tellDependents, type FormValues } from './field/form-values.ts';
export { useCommitEffect } from './field/use-commit-effect.ts';
export { useSteady } from './field/use-steady.ts';
export { withRef } from './field/with-ref.ts';
export { classes } from './frame/frame.tsx';
export { Icon } from './frame/icon.tsx';
export { useLabel, useTranslate } from './provider/field-provider.tsx';
export { readStored, removeStored, storedText, writeStored } from './storage/stored.ts';
export { byPlace, controlNamed } from './error-summary/places.ts';
export { Summary, type Problem, type SummaryProps } from './error-summary/summary.tsx';

'use client';

// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { BindingContext, type BoundFieldHandle, type FormBinding } from './core/controller/form-binding.ts';
export { tellDependents, type FormValues } from './core/controller/form-values.ts';
export { useCommitEffect } from './core/controller/use-commit-effect.ts';
export { useSteady } from './core/controller/use-steady.ts';
export { withRef } from './core/controller/with-ref.ts';
export { classes } from './core/frame/frame.tsx';
export { Icon } from './core/frame/icon.tsx';
export { useLabel, useTranslate } from './core/provider/field-provider.tsx';
export { readStored, removeStored, storedText, writeStored } from './form/storage/stored.ts';
export { byPlace, controlNamed } from './form/error-summary/places.ts';
export { Summary, type Problem, type SummaryProps } from './form/error-summary/summary.tsx';
export { ignoreSecondClick } from './parts/button/ignore-second-click.ts';

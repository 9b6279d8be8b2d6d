'use client';

// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { BoundFieldHandle } from './core/controller/bound-handle.ts';
export { BindingContext, type FormBinding } from './core/controller/form-binding.ts';
export { tellDependents, type FormValues } from './core/controller/form-values.ts';
export { useCommitEffect } from './core/controller/use-commit-effect.ts';
export { useSteady } from './core/controller/use-steady.ts';
export { withRef } from './core/controller/with-ref.ts';
export { classes } from './core/frame/frame.tsx';
export { Icon } from './core/frame/icon.tsx';
export { fromProps } from './core/provider/bad-props.ts';
export { useLabel, useTranslate } from './core/provider/field-provider.tsx';
export { asElement, byPlace, controlNamed, labelOf } from './form/error-summary/places.ts';
export { Summary, type Problem, type SummaryProps } from './form/error-summary/summary.tsx';
export { ignoreSecondClick } from './parts/button/ignore-second-click.ts';
export type { FieldPort, FormActions, FormObserver, FormPort, Reset, ValuesPort } from './form/form-port.ts';
export { hasUncommittedValue, hasUnreadableText } from './form/kept-drafts/entry.ts';
export { restoreFocus, selectionOf } from './form/kept-drafts/keep-focus.ts';
export { KeptDrafts, type KeptDraft } from './form/kept-drafts/kept-drafts.ts';
export { verdictOfRules, type Verdict } from './form/kept-drafts/verdict.ts';
export { SavedForm } from './form/saved-form/saved-form.tsx';
export { isFailure, readSubmitErrors } from './form/server-errors/read-errors.ts';
export { SentValues } from './form/server-errors/sent-values.ts';
export { ByName } from './form/values/by-name.ts';
export { copy, isEmpty, isRecord, isSame } from './form/values/data.ts';
export { pathsTo, patternOf, rowPathOf } from './form/values/paths.ts';

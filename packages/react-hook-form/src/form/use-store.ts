import { unreadable } from '@fieldwright/formatters/internal';
import { useTranslate } from '@fieldwright/react/internal';
import { useSyncExternalStore } from 'react';
import { useFormContext } from 'react-hook-form';
import type { FormStore } from '../store/form-store.ts';
import { problemsOf, type FormProblem } from '../store/problems.ts';
import { storeOf } from '../store/store-of.ts';

/** The given `control`, or else that of the form around. */
export function useControl(control: object | undefined): object | undefined {
  const context = useFormContext() as { control: object } | null;
  return control ?? context?.control;
}

export const useStore = (control: object | undefined, user: string): FormStore => storeOf(useControl(control), user);

/** The form's problems, kept up to date. Until a submit has failed, only those that no field shows. */
export function useProblems(store: FormStore): FormProblem[] {
  const say = useTranslate();
  const changes = useSyncExternalStore(store.status.subscribe, store.status.count, () => 0);
  return (changes ? problemsOf(store) : [])
    .filter(({ control, hasField }) => store.failed || !(control || hasField))
    .map((problem) => ({ ...problem, message: problem.message || say(unreadable()) }));
}

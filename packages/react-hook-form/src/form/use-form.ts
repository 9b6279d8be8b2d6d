import { useCommitEffect } from '@fieldwright/react/internal';
import { useMemo } from 'react';
import { useForm as useHookForm, type FieldValues, type UseFormProps, type UseFormReturn } from 'react-hook-form';
import { resolverOf } from '../hook-form/control.ts';
import type { FormStore } from '../store/form-store.ts';
import { storeOf } from '../store/store-of.ts';
import { createHandleSubmit } from '../submit/handle-submit.ts';
import { withFields } from './with-fields.ts';

/**
 * react-hook-form's `useForm`, with the same options and methods. It applies `withFields` to the resolver, and its
 * `handleSubmit` does what `Form` does: it commits the edits first, runs once at a time, and moves focus in document order.
 */
export function useForm<Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  options: UseFormProps<Values, Context, Output> = {},
): UseFormReturn<Values, Context, Output> {
  // `disabled` goes to the bound fields alone: react-hook-form would leave the other values out of a submit.
  const { disabled, ...rest } = options as UseFormProps;
  const { formControl, mode } = rest;
  const resolverOfControl = useMemo(() => formControl && resolverOf(formControl.control), [formControl]);
  const resolver = rest.resolver ?? resolverOfControl;
  const inner = useHookForm(resolver ? { ...rest, resolver: withFields(resolver) } : rest);
  const store = storeOf(inner.control, 'useForm');
  store.ownOptions = { disabled, mode };

  useCommitEffect(() => {
    for (const link of store.links.near()) link.sync();
    store.status.emit();
  }, [store, disabled, mode]);
  return useMemo(() => wrap(inner, store), [inner, store]) as UseFormReturn<Values, Context, Output>;
}

function wrap(inner: UseFormReturn, store: FormStore): UseFormReturn {
  return {
    ...inner,
    handleSubmit: createHandleSubmit(store),
    reset: (values, options) => store.whileResetting(() => inner.reset(values, options)),

    /** react-hook-form asks one field after the other. Starting them all first lets their checks run side by side. */
    async trigger(names, options) {
      if (store.links.size) await store.flush();
      for (const link of [names].flat().flatMap((name) => store.links.near(name))) {
        link.validatedByResolver = true;
        if (link.active) link.field!.validate(false);
      }
      return inner.trigger(names, options);
    },

    // react-hook-form keeps one object, and puts each new state in it.
    get formState() {
      return inner.formState;
    },
  };
}

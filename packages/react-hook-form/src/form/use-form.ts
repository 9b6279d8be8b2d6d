import { useCommitEffect } from '@fieldwright/react/internal';
import { useMemo, useState } from 'react';
import { useForm as useHookForm, type FieldValues, type UseFormProps, type UseFormReturn } from 'react-hook-form';
import { FormStore, keepStore } from '../store/form-store.ts';
import { MergedResolver } from '../store/merged-resolver.ts';
import { wrapMethods } from '../store/methods.ts';

/**
 * react-hook-form's `useForm`, with the same options and methods. Here `trigger`, `isValid` and `handleSubmit` also
 * count the fields' rules and unreadable text, and `reset` reaches text that never became a value.
 */
export function useForm<Values extends FieldValues = FieldValues, Context = unknown, Output = Values>(
  options: UseFormProps<Values, Context, Output> = {},
): UseFormReturn<Values, Context, Output> {
  // `disabled` goes to the fields alone: react-hook-form would leave their values out of a submit.
  const { disabled, ...rest } = options as UseFormProps;
  const [resolver] = useState(() => new MergedResolver(new FormStore()));
  const { store } = resolver;
  const inner = useHookForm({ ...rest, resolver: resolver.resolve, shouldFocusError: false });
  store.options = options as UseFormProps;

  const form = useMemo(() => {
    const { defaultValues, values } = store.options;
    store.form = inner;
    store.defaults ??= typeof defaultValues === 'object' ? defaultValues : values;
    keepStore(inner.control, store);
    return {
      ...inner,
      ...wrapMethods(store, resolver),
      // react-hook-form keeps one object, and puts each new state in it.
      get formState() {
        return inner.formState;
      },
    };
  }, [inner, store, resolver]);

  useCommitEffect(() => store.connect(), [store, inner]);
  useCommitEffect(() => store.links.near().forEach((link) => link.sync()), [store, disabled, rest.mode]);
  return form as UseFormReturn<Values, Context, Output>;
}

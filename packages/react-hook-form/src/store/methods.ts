import type { UseFormReturn } from 'react-hook-form';
import type { SourcedError } from './errors.ts';
import type { FormStore } from './form-store.ts';
import type { MergedResolver } from './merged-resolver.ts';
import { holdMirror } from './mirror.ts';
import { createHandleSubmit } from './submitter.ts';
import { isSame } from './values.ts';

type Names = string | readonly string[] | undefined;

/** The methods that have to reach the fields too. Each takes what react-hook-form's own takes. */
export function wrapMethods(store: FormStore, resolver: MergedResolver): Partial<UseFormReturn> {
  const { form, links } = store;
  const linksOf = (names: Names) => [names].flat().flatMap((name) => links.near(name));

  function afterSetting(names: string[], validate: boolean | undefined): void {
    for (const link of linksOf(names)) link.overwrite();
    if (validate) void store.flush().then(() => linksOf(names).forEach((link) => link.show(true)));
  }

  return {
    handleSubmit: createHandleSubmit(store, resolver),

    trigger: (names, options) =>
      holdMirror(store, () => resolver.during({ links: () => linksOf(names) }, () => form.trigger(names, options))),

    setValue(name, value, options) {
      store.quietly(() => form.setValue(name, value, options));
      store.changed(name);
      store.observer?.changed(name, false);
      afterSetting([name], options?.shouldValidate);
    },

    setValues(next, options) {
      const before = form.getValues();
      const values = typeof next === 'function' ? next(before) : next;
      form.setValues(values, options);
      store.changed();
      // A function gives back every key, also those that it did not mean to set.
      const names = Object.keys(values).filter((name) => typeof next !== 'function' || values[name] !== before[name]);
      afterSetting(names, options?.shouldValidate);
    },

    reset(values, options) {
      const keep = { ...store.options.resetOptions, ...options };
      const { defaults, watched } = store;
      // Otherwise `isValid` would be worked out again for each field that registers anew.
      const run = () => form.reset(values, { ...keep, keepIsValid: keep.keepIsValid || watched });
      store.reset(run, keep, () => !isSame(defaults, store.defaults));
      if (watched && !keep.keepIsValid) void form.trigger([]);
    },

    resetField(name, options) {
      form.resetField(name, options);
      for (const link of links.near(name)) link.restart({ keepErrors: options?.keepError });
      store.changed(name);
      store.observer?.changed(name, false);
      store.interrupt();
    },

    setError(name, error, options) {
      // react-hook-form keeps the extra keys of the error before.
      const before = form.getErrors(name) as SourcedError | undefined;
      delete before?.['~source'];
      form.setError(name, error, options);
    },

    clearErrors(names) {
      for (const link of linksOf(names)) if (link.shownError) link.show(false);
      form.clearErrors(names);
    },
  };
}

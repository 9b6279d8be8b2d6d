import { get, type FieldErrors, type FieldValues, type Resolver, type ResolverOptions } from 'react-hook-form';
import type { FieldLink } from '../binding/field-link.ts';
import { addError, errorsIn, UNSHOWN, type SourcedError } from './errors.ts';
import type { FormStore } from './form-store.ts';
import { reportClean } from './mirror.ts';
import { registeredRules } from './registered-rules.ts';

/** A submit or a `trigger`: it shows what the fields find, and waits for their checks. */
export interface Demand {
  /** The fields to judge. */
  links(): FieldLink[];
  /** Set for a submit: tells that it is no longer wanted. */
  dropped?(): boolean;
}

interface Outcome {
  values: FieldValues;
  errors: FieldErrors;
}

type Options = ResolverOptions<FieldValues>;

/**
 * The resolver that react-hook-form is given. It runs no field's rules: each field runs its own and remembers what its
 * checks answered, and this collects the verdicts and adds those of the app's resolver.
 */
export class MergedResolver {
  #demand?: Demand;
  #whole?: { version: number; outcome: Promise<Outcome> };
  #registered: Resolver;

  constructor(readonly store: FormStore) {
    this.#registered = registeredRules(
      () => store.options,
      () => store.values(),
    );
  }

  /** Runs a method of react-hook-form's that calls the resolver at once, and tells the resolver why. */
  during<T>(demand: Demand, method: () => T): T {
    this.#demand = demand;
    try {
      return method();
    } finally {
      this.#demand = undefined;
    }
  }

  resolve = ((_: unknown, __: unknown, options: Options) => {
    const demand = this.#demand;
    this.#demand = undefined;
    return demand ? this.#decide(demand, options) : this.#glance(options);
  }) as Resolver;

  /** react-hook-form asks on its own, for a key, a blur or `isValid`. That waits for no field and shows nothing new. */
  async #glance(options: Options): Promise<Outcome> {
    const { store } = this;
    const { names = [] } = options;
    const name = names.length === 1 ? names[0] : undefined;
    const starting = !store.watched && (!name || store.links.size <= 1);
    store.watched ||= starting;
    // Every field that registers asks about the whole form. Those that ask together share one answer.
    if (names.length > 1) this.#whole = undefined;
    await store.flush();
    if (starting) for (const link of store.links.near()) link.state?.judge();

    const { version } = store;
    const shared = !name && this.#whole?.version === version ? this.#whole.outcome : undefined;
    const outcome = await (shared ?? this.#askApp(options, !name));
    const errors = this.#merge(outcome.errors, true);
    if (name && version === store.version) this.#reconcile(name, errors);
    return { values: {}, errors: this.#withUnshown(errors) };
  }

  async #decide({ links, dropped }: Demand, options: Options): Promise<Outcome> {
    const { store } = this;
    const givenUp = () => ({ values: {}, errors: this.#merge(store.form.getErrors(), false) });
    for (;;) {
      await store.flush();
      const asked = links().filter((link) => link.active || !link.state);
      for (const link of asked) {
        link.examined = true;
        link.state?.check(false);
      }
      while (!dropped?.() && asked.some((link) => link.active && link.state!.validity.pending)) {
        await store.verdicts.next();
        await store.flush();
      }
      if (dropped?.()) return givenUp();

      // `handleSubmit` copied the values before all this waiting. These are the ones that were judged.
      const { version } = store;
      const values = dropped && !store.options.resolver ? store.values() : undefined;
      const answer = this.#askApp(options, !!dropped);
      let outcome: Outcome | void = undefined;
      while (!outcome && !dropped?.()) outcome = await Promise.race([answer, store.verdicts.next()]);
      if (!outcome || dropped?.()) return givenUp();
      if (dropped && version !== store.version) continue;
      return { values: values ?? outcome.values, errors: this.#withUnshown(this.#merge(outcome.errors, false)) };
    }
  }

  #askApp(options: Options, whole: boolean): Promise<Outcome> {
    const { store } = this;
    const { resolver, context } = store.options;
    const names = options.names?.length ? options.names : store.links.near().map(({ name }) => name);
    const ask = async () =>
      resolver ? resolver(store.values(), context, { ...options, names }) : this.#registered({}, context, options);
    const outcome = ask() as Promise<Outcome>;
    if (whole) this.#whole = { version: store.version, outcome };
    return outcome;
  }

  /** A field's own error comes first: to a schema, unreadable text is just a missing value. */
  #merge(fromResolver: FieldErrors, keepApps: boolean): FieldErrors {
    const { doubted, links, form } = this.store;
    const errors: FieldErrors = {};
    for (const { name, shownError } of doubted) if (shownError) addError(errors, name, shownError);
    for (const [name, error] of errorsIn(keepApps ? form.getErrors() : {})) {
      if (!error['~source'] && links.holding(name)) addError(errors, name, error);
    }
    for (const [name, error] of errorsIn(fromResolver)) {
      const link = links.holding(name);
      if (error['~source'] === 'field' || (link?.active && link.state!.validity.issues.length)) continue;
      addError(errors, name, { ...error, '~source': 'resolver' });
    }
    return errors;
  }

  #withUnshown(errors: FieldErrors): FieldErrors {
    const clean = reportClean(this.store);
    return clean || Object.keys(errors).length ? errors : { [UNSHOWN]: { type: 'pending' } };
  }

  /** react-hook-form updates only the field that changed, which leaves a schema's word on its neighbours out of date. */
  #reconcile(edited: string, errors: FieldErrors): void {
    const { form, links } = this.store;
    const link = links.holding(edited);
    if (link) link.examined = true;
    for (const [name, error] of [...errorsIn(form.getErrors())]) {
      if (name !== edited && error['~source'] === 'resolver' && !get(errors, name)) form.clearErrors(name);
    }
    for (const [name, error] of errorsIn(errors)) {
      if (name === edited || error['~source'] !== 'resolver') continue;
      const present = form.getErrors(name) as SourcedError | undefined;
      const outdated = present?.['~source'] === 'resolver' && present.message !== error.message;
      if (outdated || (!present && links.holding(name)?.examined)) form.setError(name, error);
    }
  }
}

import { copy, isSame } from '@fieldwright/react/internal';
import { get, set, type FieldError, type FieldValues, type Resolver, type ResolverResult } from 'react-hook-form';
import { errorsIn, removeError } from '../hook-form/errors.ts';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import { storeWithValues } from '../store/store-of.ts';
import { judgedNames, settleVerdicts, unmountedErrors } from '../store/unmounted.ts';
import { addRefusal } from '../submit/refusal.ts';
import { awaitVerdicts } from '../submit/review.ts';
import type { Submission } from '../submit/submission.ts';

type Result = ResolverResult<FieldValues>;
type Ask = () => Promise<Result>;

const wrappers = /* @__PURE__ */ new WeakSet<object>();

export const hasFields = (resolver: object): boolean => wrappers.has(resolver);

/**
 * Wraps a resolver so that the rules and unreadable text of bound fields are also validated, which react-hook-form
 * otherwise skips: `useForm({ resolver: withFields(zodResolver(schema)) })`. If both report an error, the field's own
 * is shown.
 */
export function withFields<Values extends FieldValues, Context, Output>(
  resolver: Resolver<Values, Context, Output>,
): Resolver<Values, Context, Output> {
  if (typeof resolver !== 'function') throw new TypeError('Fieldwright: withFields needs a resolver.');
  if (hasFields(resolver)) return resolver;
  const wrapper: Resolver<Values, Context, Output> = (values, context, options) => {
    const store = storeWithValues(values);
    if (!store?.links.size && !store?.judgedNames.size) return resolver(values, context, options);
    const ask = async () => resolver(copy(store.form.values) as Values, context, options) as Result;
    return resolve(store, options.names ?? [], ask) as ReturnType<typeof resolver>;
  };
  wrappers.add(wrapper);
  return wrapper;
}

async function resolve(store: FormStore, names: readonly string[], ask: Ask): Promise<Result> {
  const { form, links, submission } = store;
  const isWhole = names.length === form.registeredCount;
  if (submission?.awaitsResolver) return resolveSubmit(store, submission, ask);

  const linksNow = () => (isWhole ? links.near() : names.flatMap((name) => links.near(name)));
  const afterListChange = store.listChanged && !form.isChangingList && names.length === 1 && form.isList(names[0]!);
  // For a key, a blur or a new row, each field decides itself when its error shows.
  const inBackground = store.reporting || afterListChange;
  if (!inBackground) await awaitVerdicts(store, linksNow);
  const unmounted = inBackground ? [] : judgedNames(store, isWhole ? undefined : names);
  if (unmounted.length) await settleVerdicts(store, unmounted);
  const isForIsValid = isWhole && form.isRead('isValid');
  if (!afterListChange && !isForIsValid) for (const link of linksNow()) link.validatedByResolver = true;

  const { version } = store;
  const result = await ask();
  const errors = merge(store, result, linksNow(), inBackground && !form.options.delayError ? 'shownError' : 'error');
  addUnmounted(store, errors, afterListChange ? judgedNames(store).filter(form.errorAt) : unmounted);
  if (afterListChange) keepRowsAsTheyAre(store, errors, linksNow());
  else if (names.length === 1 && version === store.version) updateOtherErrors(store, errors, names[0]!);
  return resultOf(result, errors);
}

/** Validates until the values hold still. Those that `handleSubmit` copied at its start may be out of date by then. */
async function resolveSubmit(store: FormStore, submission: Submission, ask: Ask): Promise<Result> {
  const { form, links } = store;
  submission.awaitsResolver = false;
  await submission.reviewed;
  while (!submission.givenUp) {
    const asked = copy(form.values);
    const result = await Promise.race([ask(), submission.whenGivenUp]);
    if (!result) break;
    if (isSame(asked, form.values)) {
      submission.decided = true;
      const errors = merge(store, result, links.near(), 'error');
      addUnmounted(store, errors, judgedNames(store));
      return resultOf(result, errors);
    }
    await Promise.race([awaitVerdicts(store, () => links.near()), submission.whenGivenUp]);
  }
  const errors = copy(form.state.errors);
  addRefusal(store, errors);
  return { values: {}, errors };
}

const resultOf = ({ values }: Result, errors: Result['errors']): Result =>
  Object.keys(errors).length ? { values: {}, errors } : { values, errors: {} };

/** A field's own error comes first: to a schema, unreadable text is just a missing value. */
function merge(store: FormStore, result: Result, links: Link[], kind: 'error' | 'shownError'): Result['errors'] {
  const errors = copy(result.errors ?? {});
  for (const [name, error] of errorsIn(errors)) store.noteSource(name, error, 'resolver');
  for (const { name, error, [kind]: reported } of links) {
    if (error) removeError(errors, name);
    if (!reported) continue;
    store.noteSource(name, reported, 'field');
    set(errors, name, { ...reported, ref: store.form.refAt(name) });
  }
  return errors;
}

function addUnmounted(store: FormStore, errors: Result['errors'], names: string[]): void {
  for (const [name, error] of unmountedErrors(store, names)) set(errors, name, { ...error });
}

/** After a change of a list, a new row starts with no error, and the others keep those that the app gave them. */
function keepRowsAsTheyAre(store: FormStore, errors: Result['errors'], links: Link[]): void {
  for (const { name, validatedByResolver, shownError } of links) {
    const present = store.form.errorAt(name);
    if (present && !store.sourceOf(name, present)) set(errors, name, present);
    else if (!present && !validatedByResolver && !shownError) removeError(errors, name);
  }
}

/** react-hook-form updates only the field that changed, which would leave a schema's errors for the others outdated. */
function updateOtherErrors(store: FormStore, errors: Result['errors'], edited: string): void {
  const { form, links } = store;
  const isFromResolver = (name: string, error: FieldError) => store.sourceOf(name, error) === 'resolver';
  // An input under `register` or `Controller` is left to react-hook-form.
  const isOurs = (name: string) => name !== edited && (!!links.holding(name) || !form.refAt(name));
  const changes: [string, FieldError?][] = [];
  for (const [name, error] of errorsIn(form.state.errors)) {
    if (isOurs(name) && isFromResolver(name, error) && !get(errors, name)) changes.push([name]);
  }
  for (const [name, error] of errorsIn(errors)) {
    if (!isOurs(name) || !isFromResolver(name, error)) continue;
    const [present, link] = [form.errorAt(name), links.holding(name)];
    const isNews = present ? isFromResolver(name, present) && present.message !== error.message : !link?.error;
    if (isNews && (present || link?.validatedByResolver)) changes.push([name, error]);
  }
  form.writeErrors(changes);
}

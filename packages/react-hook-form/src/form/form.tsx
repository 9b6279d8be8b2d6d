import { combine, listen, serveRoot } from '@fieldwright/focus/internal';
import { warnInDevelopment } from '@fieldwright/formatters/internal';
import { noteGesture } from '@fieldwright/input/internal';
import {
  BindingContext,
  isFailure,
  readSubmitErrors,
  SavedForm,
  SentValues,
  useCommitEffect,
  useLabel,
  useSteady,
  withRef,
  type FormActions,
} from '@fieldwright/react/internal';
import {
  Children,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type BaseSyntheticEvent,
  type FormHTMLAttributes,
  type ForwardedRef,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import {
  FormProvider,
  type FieldErrors,
  type FieldValues,
  type UseFormHandleSubmit,
  type UseFormReturn,
} from 'react-hook-form';
import type { FormStore } from '../store/form-store.ts';
import { storeOf } from '../store/store-of.ts';
import { createHandleSubmit } from '../submit/handle-submit.ts';
import type { SubmitErrors } from '../submit/submit-errors.ts';
import { useProblems } from './use-store.ts';

/** Chromium indexes a `<form>` anew for each child that React appends to it, so more than this go in a box. */
const CROWD = 500;

type Answer<Values extends FieldValues> = SubmitErrors<Values> | null | undefined | void;

/** Props of `Form`. Any other attribute goes to the `<form>`. */
export interface FormProps<Values extends FieldValues = FieldValues, Context = unknown, Output = Values> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'onSubmit' | 'onInvalid' | 'onError' | 'action'
> {
  /** From react-hook-form's `useForm`, or from this package's. */
  form: UseFormReturn<Values, Context, Output>;
  /** Gets the values once they are all valid. It may return errors, for fields or for the form. */
  onSubmit?:
    | ((values: Output, event?: BaseSyntheticEvent) => Answer<Values> | Promise<Answer<Values>>)
    | ((values: Output, event?: BaseSyntheticEvent) => void);
  /** Called in place of `onSubmit` when a value is invalid. */
  onInvalid?: (errors: FieldErrors<Values>, event?: BaseSyntheticEvent) => unknown;
  /**
   * Called with what `onSubmit` or the resolver threw, or with an `Error` that `onSubmit` returned. The form also shows
   * a general error message. Default: `console.error`.
   */
  onError?: (error: unknown) => void;
  /** Enter moves to the next field, and submits from the last. */
  enterAdvances?: boolean;
  /** Saves the form in `localStorage` under this key until a submit succeeds. Secrets are left out. */
  persist?: string;
  /** Called each time that storage refuses the saved form, because it is full or blocked. */
  onPersistError?: (error: unknown) => void;
}

/** A `<form>` whose fields are bound by `name`. It is also react-hook-form's `FormProvider`. */
export const Form = /* @__PURE__ */ withRef(function Form<Values extends FieldValues, Context, Output>(
  props: FormProps<Values, Context, Output>,
  ref: ForwardedRef<HTMLFormElement>,
) {
  const {
    form,
    onSubmit,
    onInvalid,
    onError,
    onReset,
    enterAdvances,
    persist,
    onPersistError,
    children,
    ...attributes
  } = props;
  if (!form) throw new TypeError('Fieldwright: <Form> needs the prop "form", which useForm() gives.');
  const store = storeOf(form.control, '<Form>');
  const label = useLabel();
  const element = useRef<HTMLFormElement>(null);
  const handleSubmit = useMemo(() => createHandleSubmit(store) as UseFormHandleSubmit<Values, Output>, [store]);
  const offer = useMemo(() => ({ onUnbound: warnOfUnbound.bind(null, store) }), [store]);
  const { setValue, reset: resetForm } = form as unknown as UseFormReturn;
  const actions = useMemo(() => actionsOf(store, setValue, resetForm), [store, setValue, resetForm]);
  const hydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const [crowded] = useState(() => Children.count(children) > CROWD);
  useImperativeHandle(ref, () => element.current!, []);
  useCommitEffect(() => {
    store.element = element.current;
    return () => void (store.element = null);
  }, [store]);
  // A submit moves focus only if the person started it. The fields listen for that, but a form may have none of ours.
  useEffect(() => {
    const { ownerDocument } = element.current!;
    // A listener of its own, so that another form's cleanup does not remove it.
    const note = (event: Event) => noteGesture(event);
    return combine(
      ...(['click', 'keydown', 'keypress'] as const).map((type) => listen(ownerDocument, type, note, true)),
    );
  }, []);
  useEffect(() => {
    return enterAdvances ? serveRoot(element.current!, { enterAdvances }) : undefined;
  }, [enterAdvances]);

  function sayFailed(): void {
    const message = label('submitFailed', 'Something went wrong. Your entries are kept. Try again.');
    form.setError('root', { type: 'submit', message });
  }

  function fail(error: unknown): void {
    sayFailed();
    (onError ?? console.error)(error);
  }

  async function send(values: Output, event?: BaseSyntheticEvent): Promise<void> {
    const [sent, submission] = [new SentValues(store.form), store.submission];
    try {
      const answer: unknown = await onSubmit?.(values, event);
      if (answer instanceof Error) return fail(answer);
      const errors = readSubmitErrors(answer, sent.values, values);
      if (!errors.length) return isFailure(answer, sent.values) ? sayFailed() : undefined;
      const nameNow = sent.namesNow(!!submission?.edited);
      for (const [index, [name, message]] of errors.entries()) {
        // An error about a value that no field holds any more is the form's.
        form.setError((nameNow(name) ?? `root.sent${index}`) as 'root', { type: 'server', message });
      }
    } catch (error) {
      fail(error);
    }
  }

  // React brings the events of a form in a portal here too.
  const isOwn = (event: SyntheticEvent) => event.target === event.currentTarget;

  function submit(event: SyntheticEvent): void {
    if (isOwn(event)) handleSubmit(send, onInvalid)(event).catch(fail);
  }

  function reset(event: SyntheticEvent<HTMLFormElement>): void {
    if (!isOwn(event) || store.resetting) return;
    onReset?.(event);
    if (event.defaultPrevented) return;
    // react-hook-form's `reset` causes this event too, if the form has registered inputs. That one is over by then.
    const { resetCount } = store;
    queueMicrotask(() => resetCount === store.resetCount && store.whileResetting(() => form.reset()));
  }

  return (
    <FormProvider {...form} handleSubmit={handleSubmit}>
      <SavedForm store={store} actions={actions} storageKey={persist} onError={onPersistError}>
        {/* Until the page's script has run, the browser validates, and a GET would put the values in the address. */}
        <form method="post" noValidate={hydrated} {...attributes} ref={element} onSubmit={submit} onReset={reset}>
          <BindingContext.Provider value={offer}>
            {crowded ? <div style={{ display: 'contents' }}>{children}</div> : children}
          </BindingContext.Provider>
          <FormError store={store} />
        </form>
      </SavedForm>
    </FormProvider>
  );
});

const neverChanges = () => () => {};

/** Overrides the form's `resetOptions`. */
const KEEP_NOTHING = { keepValues: false, keepDirtyValues: false, keepDirty: false, keepErrors: false };

function actionsOf(store: FormStore, setValue: UseFormReturn['setValue'], reset: UseFormReturn['reset']): FormActions {
  return {
    setValue(name, value) {
      store.form.recallList(name);
      store.form.trackingDirtyFields(() => setValue(name, value, { shouldDirty: true }));
    },
    discard: () => store.whileResetting(() => reset(undefined, KEEP_NOTHING)),
  };
}

function warnOfUnbound(store: FormStore, name: string, element: { form?: HTMLFormElement | null }): void {
  // A field under `Controller` is registered, and one in a portal may be in another form.
  if (element.form !== store.element || store.form.refAt(name)) return;
  warnInDevelopment(
    `the value of "${name}" is not sent. Inside <Form>, import the field from @fieldwright/react-hook-form.`,
  );
}

/** Where there is no summary, says what no field can. */
function FormError({ store }: { store: FormStore }): ReactNode {
  const problems = useProblems(store).filter(({ control }) => !control && !store.summaries.size);
  return (
    <div className="fw-form-error" aria-live="assertive">
      {useSteady(problems).map(({ message }, index) => (
        <p key={index}>{message}</p>
      ))}
    </div>
  );
}

import { createFocusGroup } from '@fieldwright/focus';
import { useCommitEffect, useLabel, useSteady, withRef } from '@fieldwright/react/internal';
import {
  Children,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type BaseSyntheticEvent,
  type FormHTMLAttributes,
  type ForwardedRef,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { FormProvider, type FieldErrors, type FieldValues, type UseFormReturn } from 'react-hook-form';
import { DraftKeeper } from '../drafts/draft-keeper.ts';
import { storeOf, type FormStore } from '../store/form-store.ts';
import { readSubmitErrors, type SubmitErrors } from './submit-errors.ts';
import { useProblems } from './use-store.ts';

/** Chromium indexes a `<form>` anew for each child that React appends to it, so more than this go in a box. */
const CROWD = 500;

type Answer<Values extends FieldValues> = SubmitErrors<Values> | null | undefined | void;

/** Props of `Form`. Any other attribute goes to the `<form>`. */
export interface FormProps<Values extends FieldValues = FieldValues, Context = unknown, Output = Values> extends Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'onSubmit' | 'onInvalid' | 'onError' | 'action'
> {
  /** From this package's `useForm`. */
  form: UseFormReturn<Values, Context, Output>;
  /** Gets the values once they are all valid. It may return errors, for fields or for the form. */
  onSubmit?:
    | ((values: Output, event?: BaseSyntheticEvent) => Answer<Values> | Promise<Answer<Values>>)
    | ((values: Output, event?: BaseSyntheticEvent) => void);
  /** Called in place of `onSubmit` when a value is invalid. */
  onInvalid?: (errors: FieldErrors<Values>, event?: BaseSyntheticEvent) => unknown;
  /** Gets what `onSubmit` or the resolver threw, while the form tells the person. Default: `console.error`. */
  onError?: (error: unknown) => void;
  /** Enter moves to the next field, and submits from the last. */
  enterAdvances?: boolean;
  /** Keeps a draft in `localStorage` under this key until a submit succeeds. Secrets are left out. */
  persist?: string;
}

/** A `<form>` whose fields are bound by `name`. It is also react-hook-form's `FormProvider`. */
export const Form = /* @__PURE__ */ withRef(function Form<Values extends FieldValues, Context, Output>(
  props: FormProps<Values, Context, Output>,
  ref: ForwardedRef<HTMLFormElement>,
) {
  const { form, onSubmit, onInvalid, onError, onReset, enterAdvances, persist, children, ...attributes } = props;
  if (!form) throw new TypeError('Fieldwright: <Form> needs the prop "form", which useForm() gives.');
  const store = storeOf(form.control, '<Form>');
  const label = useLabel();
  const element = useRef<HTMLFormElement>(null);
  const draft = useRef<DraftKeeper>(undefined);
  const [crowded] = useState(() => Children.count(children) > CROWD);
  useImperativeHandle(ref, () => element.current!, []);
  useCommitEffect(() => {
    store.element = element.current;
    return () => void (store.element = null);
  }, [store]);
  useEffect(() => {
    return enterAdvances ? createFocusGroup(element.current, { enterAdvances }).destroy : undefined;
  }, [enterAdvances]);
  useEffect(() => {
    draft.current = persist ? new DraftKeeper(store, persist, element.current!) : undefined;
    return draft.current?.start();
  }, [store, persist]);

  function fail(error: unknown): void {
    const message = label('submitFailed', 'Something went wrong. Your entries are kept. Try again.');
    form.setError('root', { type: 'submit', message });
    (onError ?? console.error)(error);
  }

  async function send(values: Output, event?: BaseSyntheticEvent): Promise<void> {
    const [sent, clearDraft] = [store.values(), draft.current?.sending()];
    try {
      for (const [name, message] of readSubmitErrors(await onSubmit?.(values, event), sent)) {
        form.setError(name as 'root', { type: 'server', message });
      }
      if (!Object.keys(form.getErrors()).length) clearDraft?.();
    } catch (error) {
      fail(error);
    }
  }

  // React brings the events of a form in a portal here too.
  const isOwn = (event: SyntheticEvent) => event.target === event.currentTarget;

  function submit(event: SyntheticEvent): void {
    if (isOwn(event)) form.handleSubmit(send, onInvalid)(event).catch(fail);
  }

  function reset(event: SyntheticEvent<HTMLFormElement>): void {
    // react-hook-form resets the native form itself if it has registered inputs.
    if (!isOwn(event) || store.resetting) return;
    onReset?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    form.reset();
  }

  return (
    <FormProvider {...form}>
      {/* Sent before the page's script has run, a GET would put the values in the address. */}
      <form method="post" noValidate {...attributes} ref={element} onSubmit={submit} onReset={reset}>
        {crowded ? <div style={{ display: 'contents' }}>{children}</div> : children}
        <FormError store={store} />
      </form>
    </FormProvider>
  );
});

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

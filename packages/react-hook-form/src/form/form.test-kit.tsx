import { mount } from '@fieldwright/harness/mount';
import { Form, SubmitButton, useForm, withFields } from '@fieldwright/react-hook-form';
import { zodResolver } from '@hookform/resolvers/zod';
import { createFormControl, FormProvider, get, useForm as useHookForm } from 'react-hook-form';
import { onTestFinished, vi } from 'vitest';
import { z } from 'zod';

/** The oldest version that is supported lacks some methods and options. */
export const isOldest = !('setValues' in createFormControl());

const anything = zodResolver(z.looseObject({}));

export const USE_FORMS = [
  { setup: "react-hook-form's useForm", useForm: useHookForm },
  { setup: 'our useForm', useForm },
];

/** Both `useForm`s, each without a resolver and with one. Spread one into the options of `mountForm`. */
export const SETUPS = [
  ...USE_FORMS,
  { setup: "react-hook-form's useForm with Zod", useForm: useHookForm, resolver: withFields(anything) },
  { setup: 'our useForm with Zod', useForm, resolver: anything },
  // To save time on the oldest version, only the tests that name no setup take our `useForm` there.
].filter((setup) => !isOldest || setup.useForm === useHookForm);

/** `Form` and the app's own `handleSubmit`, each without a resolver and with one. */
export const FORMS = [
  { setup: 'Form', useForm: useHookForm },
  { setup: 'our useForm with Zod', useForm, resolver: anything },
  { setup: 'handleSubmit', useForm: useHookForm, plain: true },
  { setup: 'handleSubmit with Zod', useForm: useHookForm, plain: true, resolver: withFields(anything) },
];

/**
 * Mounts a `Form` with a button "Send". `fields` is markup, or a function of the form that is called in its render.
 * With `plain`, it is a `<form>` that calls `handleSubmit`, under a `FormProvider`.
 */
export function mountForm(fields, given = {}) {
  const { onSubmit, props = {}, plain, useForm: useSomeForm = useForm, ...options } = given;
  delete options.setup;
  const sent = vi.fn(onSubmit);
  const app = { sent, form: undefined, values: () => sent.mock.calls.map(([values]) => values) };
  function App({ more, moreProps }) {
    const form = (app.form = useSomeForm({ ...options, ...more }));
    form.getErrors ??= (name) => (name ? get(form.control._formState.errors, name) : form.control._formState.errors);
    const children = (
      <>
        {typeof fields === 'function' ? fields(form) : fields}
        <SubmitButton>Send</SubmitButton>
      </>
    );
    return plain ? (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit(sent, props.onInvalid)}>{children}</form>
      </FormProvider>
    ) : (
      <Form form={form} onSubmit={sent} {...props} {...moreProps}>
        {children}
      </Form>
    );
  }
  const { render, container } = mount(<App />);
  return Object.assign(app, {
    container,
    setOptions: (more, moreProps) => render(<App more={more} moreProps={moreProps} />),
    unmount: () => render(null),
  });
}

/** Silences a method of the console until the test ends, and returns the first argument of each call. */
export function listenToConsole(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}

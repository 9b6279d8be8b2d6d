import * as main from '@fieldwright/react-hook-form';
import * as phone from '@fieldwright/react-hook-form/phone';
import { useReducer, type ReactNode } from 'react';
import { useForm as useHookForm, type UseFormReturn } from 'react-hook-form';
import { Scene } from '../../../../react/src/conformance/model/apps/scene.test-kit.tsx';

const EXPORTS = { ...main, ...phone };
const KEY = 'model';
/** No saved form holds the value of these. */
const NEVER_SAVED = /^(Password|Otp|Card|File)/;

const acceptAll = (values) => ({ values, errors: {} });

/** The ways to make a form. */
export const FORMS = {
  "react-hook-form's useForm": useHookForm,
  'our useForm': main.useForm,
  "react-hook-form's useForm with a resolver": function useFormWithResolver(options) {
    return useHookForm({ ...options, resolver: main.withFields(acceptAll) });
  },
  'our useForm with a resolver': function useFormWithResolver(options) {
    return main.useForm({ ...options, resolver: acceptAll });
  },
};

function App({ useSomeForm, options, draw }) {
  const [, render] = useReducer((count) => count + 1, 0);
  return draw(useSomeForm(options()), render);
}

/** A `Form` that is saved, with a bound field. An app that limits the value does so with `setValue` in `onChange`. */
export class BoundScene extends Scene {
  readonly keepsDrafts = true;
  waysToGive = ['setValue', 'reset', 'values'];
  reload = NEVER_SAVED.test(this.subject.exportName) ? undefined : () => this.#reload();
  #Field = this.subject.standIn ? main.bindField(this.subject.standIn) : EXPORTS[this.subject.exportName];
  #form: UseFormReturn;
  #render: () => void;
  /** The `values` option. Each record has its own id. */
  #record?: { id: number; field: unknown };

  get held(): unknown {
    return this.#form.getValues('field') ?? null;
  }

  render(): void {
    this.#render();
  }

  give(field: unknown, way: string): void {
    if (way === 'setValue') return this.#form.setValue('field', field);
    this.defaultValue = field;
    if (way === 'reset') return this.#form.reset({ field });
    this.#record = { id: (this.#record?.id ?? 0) + 1, field };
    this.render();
  }

  protected drawApp(): ReactNode {
    const defaultValues = { field: this.defaultValue };
    const options = () => ({ defaultValues, values: this.#record });
    return <App useSomeForm={FORMS[this.setup.form]} options={options} draw={this.#drawForm} />;
  }

  /** A page that closes unmounts nothing, so only what is stored by `pagehide` counts. */
  #reload(): void {
    dispatchEvent(new PageTransitionEvent('pagehide'));
    const stored = { ...localStorage };
    this.unmount();
    localStorage.clear();
    for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text);
    this.#record = undefined;
    // The saved form would be merged over the first record that is loaded from now on.
    this.waysToGive = ['setValue'];
    this.mount();
  }

  #onChange = (value: unknown, details): void => {
    const answer = this.hear(value, details);
    if (answer !== value) this.#form.setValue('field', answer);
  };

  #onSubmit = ({ field: sent }): void => {
    const { reader } = this;
    this.events.submits.push({
      ...this.look(),
      sent,
      carries: (value) => reader.equals(reader.normalize(sent), value),
    });
  };

  #drawForm = (form: UseFormReturn, render: () => void): ReactNode => {
    [this.#form, this.#render] = [form, render];
    const Field = this.#Field;
    return (
      <main.Form form={form} onSubmit={this.#onSubmit} persist={KEY}>
        <button type="submit">Send</button>
        {this.isMounted && <Field onChange={this.#onChange} {...this.fieldProps()} />}
      </main.Form>
    );
  };
}

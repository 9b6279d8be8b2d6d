import { unreadable, warnInDevelopment } from '@fieldwright/formatters/internal';
import type { ChangeDetails, FieldProps } from '@fieldwright/react';
import { BindingContext, useCommitEffect, useLabel, useTranslate } from '@fieldwright/react/internal';
import {
  forwardRef,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useReducer,
  type ComponentType,
  type FocusEvent,
  type Ref,
} from 'react';
import { useStore } from '../form/use-store.ts';
import { hasFields } from '../form/with-fields.ts';
import type { BoundField } from './bound-props.ts';
import { FieldLink } from './field-link.ts';

/** Options of `bindField`. */
export interface BindFieldOptions {
  /** Keeps the value out of saved forms, regardless of the control's `type` and `autocomplete`. */
  secret?: boolean;
}

interface FieldInput extends FieldProps<unknown> {
  onBlur?: (event: FocusEvent) => void;
  ref?: Ref<unknown>;
}

/**
 * Connects a field to the form by `name`. The field receives `value`, `onChange`, `onBlur` and `error`. If it passes
 * its props to `useField` or `useFormattedInput`, the form also validates its rules and unreadable text. Call this
 * outside any component.
 */
export function bindField<Props>(field: ComponentType<Props>, { secret }: BindFieldOptions = {}): BoundField<Props> {
  const Field = field as ComponentType<FieldInput>;

  const Bound = forwardRef<unknown, FieldInput & { control?: object }>(function Bound(given, ref) {
    const { control, defaultValue, name, ...props } = given;
    if (!name) throw new TypeError('Fieldwright: a bound field needs a "name", the path of its value in the form.');
    const store = useStore(control, `the field "${name}"`);
    const say = useTranslate();
    const label = useLabel();
    const [, render] = useReducer((count: number) => count + 1, 0);
    // The link outlives a change of name, so that a row takes its text and its errors along when it moves.
    const link = useMemo(() => new FieldLink(store, render, secret), [store]);
    const bound = useMemo(() => ({ name, binding: link }), [name, link]);
    const view = link.read(name, defaultValue ?? null);

    useLinkEffects(link, name, () => {
      link.say = say;
      link.sayRow = (number) => label('row', 'Row {number}', { number });
      link.rendered(view);
    });
    const hasRules = !!props.rules;
    useEffect(() => warnOfMistakes(link, hasRules), [link, hasRules]);

    function onChange(value: unknown, details: ChangeDetails): void {
      if (details?.reason === 'reset') return;
      link.change(value);
      if (!link.restoring) props.onChange?.(value, details);
    }

    function onBlur(event: FocusEvent): void {
      link.blur();
      props.onBlur?.(event);
    }

    const fromForm: FieldInput = { name, value: view.value, onChange, onBlur };
    if (view.error !== undefined) fromForm.error = props.error || view.error || say(unreadable());
    if (view.disabled) fromForm.disabled = true;
    if (view.validateOn) fromForm.validateOn = props.validateOn ?? view.validateOn;
    if (ref) fromForm.ref = ref;
    return (
      <BindingContext.Provider value={bound}>
        <Field key={store.id} {...props} {...fromForm} />
      </BindingContext.Provider>
    );
  });
  return Bound as unknown as BoundField<Props>;
}

/**
 * A field that an `<Activity>` or a `<Suspense>` hides stays in its form. Insertion effects are the only kind that React
 * runs meanwhile, and cleans up only at unmount.
 */
function useLinkEffects(link: FieldLink, name: string, afterRender: () => void): void {
  const leave = useRef<() => void>(undefined);
  useInsertionEffect(() => () => link.keepDraft(), [link]);
  useInsertionEffect(() => link.followRow(name));
  useInsertionEffect(() => (leave.current = link.join(name)), [link, name]);
  useInsertionEffect(() => {
    if (link.field?.hidden) queueMicrotask(() => link.field?.hidden && afterRender());
  });
  useCommitEffect(afterRender);
  // React 18 does not clean up the insertion effects of a field that unmounts while it is hidden.
  useEffect(() => {
    const element = link.field?.element;
    return () => void (element?.isConnected === false && !link.field?.element.isConnected && leave.current?.());
  }, [link]);
}

const warnedForms = /* @__PURE__ */ new WeakSet<object>();

function warnOfMistakes({ name, field, store }: FieldLink, hasRules: boolean): void {
  if (hasRules && !field) {
    warnInDevelopment(`the rules of "${name}" do not run. Its control must give its props to useField.`);
  }
  const { resolver } = store.form.options;
  if (!resolver || hasFields(resolver) || warnedForms.has(store)) return;
  warnedForms.add(store);
  warnInDevelopment(`the resolver turns off the validation of "${name}". Write resolver: withFields(resolver).`);
}

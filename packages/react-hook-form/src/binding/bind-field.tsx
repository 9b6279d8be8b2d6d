import { warnInDevelopment } from '@fieldwright/formatters/internal';
import type { ChangeDetails, FieldProps } from '@fieldwright/react';
import { OwnerContext, useCommitEffect, useTranslate } from '@fieldwright/react/internal';
import { forwardRef, useMemo, useReducer, type ComponentType, type FocusEvent, type Ref } from 'react';
import { useStore, wordless } from '../form/use-store.ts';
import type { BoundField } from './bound-props.ts';
import { FieldLink } from './field-link.ts';

/** Options of `bindField`. */
export interface BindFieldOptions {
  /** Keeps the value out of drafts, whatever the control's `type` and `autocomplete` say. */
  secret?: boolean;
}

interface FieldInput extends FieldProps<unknown> {
  onBlur?: (event: FocusEvent) => void;
  ref?: Ref<unknown>;
}

/**
 * Binds a field to the form by `name`. The field gets `value`, `onChange`, `onBlur` and `error`. If it hands its props
 * to `useField` or `useFormattedInput`, its rules and unreadable text count too. Call this outside any component.
 */
export function bindField<Props>(field: ComponentType<Props>, { secret }: BindFieldOptions = {}): BoundField<Props> {
  const Field = field as ComponentType<FieldInput>;

  const Bound = forwardRef<unknown, FieldInput & { control?: object }>(function Bound(given, ref) {
    const { control, defaultValue, name, ...props } = given;
    if (!name) throw new TypeError('Fieldwright: a bound field needs a "name", the path of its value in the form.');
    const store = useStore(control, `the field "${name}"`);
    const say = useTranslate();
    const [, render] = useReducer((count: number) => count + 1, 0);
    // The link outlives a change of name, so that a row takes its text and its errors along when it moves.
    const link = useMemo(() => new FieldLink(store, render, secret), [store]);
    const bound = useMemo(() => ({ name, owner: link }), [name, link]);
    link.name ||= name;
    link.defaultValue = defaultValue;
    const view = link.read(name);

    useCommitEffect(() => link.join(name), [link, name]);
    useCommitEffect(() => {
      link.say = say;
      link.drew(view);
      if (props.rules && !link.state) {
        warnInDevelopment(`the rules of "${name}" do not run. Its control must give its props to useField.`);
      }
    });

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
    if (view.error !== undefined) fromForm.error = props.error || view.error || say(wordless());
    if (view.disabled) fromForm.disabled = true;
    if (view.validateOn) fromForm.validateOn = props.validateOn ?? view.validateOn;
    if (ref) fromForm.ref = ref;
    return (
      <OwnerContext.Provider value={bound}>
        <Field key={store.id} {...props} {...fromForm} />
      </OwnerContext.Provider>
    );
  });
  return Bound as unknown as BoundField<Props>;
}

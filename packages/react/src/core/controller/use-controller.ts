import type { Format } from '@fieldwright/formatters';
import type { ValidationContext } from '@fieldwright/validators';
import { isRequired, withEnforcedRules } from '@fieldwright/validators/internal';
import {
  useContext,
  useEffect,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  type AriaAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import * as ReactDOM from 'react-dom';
import { fromProps } from '../provider/bad-props.ts';
import { useSettings } from '../provider/field-provider.tsx';
import type { AnyAdapter } from './adapter.ts';
import { connectField } from './connect-field.ts';
import { ControlLink } from './control-link.ts';
import type { ControllerProps } from './controller-props.ts';
import { FieldController, type AdapterClass } from './controller.ts';
import { BindingContext } from './form-binding.ts';
import { messagesOf } from './messages.ts';
import { attributesOf, type FieldProps, type FieldStatus } from './props.ts';
import { noteEffects } from './render-now.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSteady } from './use-steady.ts';
import type { FieldView } from './view.ts';

declare const process: { env: { NODE_ENV?: string } };

/** What a field's markup needs, apart from its control. */
export interface FieldParts {
  /** What the field shows. */
  status: FieldStatus;
  /** The messages to show now, in the provider's language. */
  messages: ReactNode[];
  /** Whether the prop or a rule requires a value. */
  required: boolean;
  /** For the element around the field: its states, as `data-` attributes. */
  frameProps: Record<`data-${string}`, string | undefined>;
  /** For the `<label>`. */
  labelProps: { id: string; htmlFor: string };
  /** For the element that holds the `description`. */
  descriptionProps: { id: string };
  /** For the element that holds the messages. Keep it mounted, so that screen readers speak what appears in it. */
  messageProps: { id: string; 'aria-live': 'polite' };
}

/** The attributes that tie a control to its field. Any other attribute given to the hook comes with them. */
export interface ControlProps extends Pick<AriaAttributes, 'aria-describedby' | 'aria-invalid' | 'aria-required'> {
  id: string;
  ref: (element: HTMLElement | null) => void;
  disabled?: boolean;
}

export type HookProps<T> = FieldProps<T> & { id?: string; locale?: string; 'aria-describedby'?: string };

/** React 18 has no form actions. */
export const useActionPending = (): boolean =>
  (ReactDOM as Partial<typeof ReactDOM>).useFormStatus?.().pending ?? false;

const flag = (on: unknown) => (on ? '' : undefined);

/** Whether a field needs a value. Throws if its `rules` are not a list of rules. */
function isRequiredBy<T>({ required, rules }: FieldProps<T>): boolean {
  // Production shows nobody this message. There `isRequired` throws instead.
  if (rules && !Array.isArray(rules) && process.env.NODE_ENV !== 'production') {
    throw new TypeError('Fieldwright: rules must be an array.');
  }
  return (!!rules && isRequired(rules)) || !!required;
}

/** Connects a field's controller to React, and gives what every kind of field draws. */
export function useController<T, Adapter extends AnyAdapter<T>>(
  given: HookProps<T>,
  ref: Ref<HTMLElement> | undefined,
  Control: AdapterClass<Adapter>,
): [
  controller: FieldController<T, Adapter>,
  view: FieldView<T, Adapter['markup']>,
  parts: FieldParts,
  control: ControlProps,
] {
  const settings = useSettings();
  const props: ControllerProps<T> & { format?: Format<unknown> } = {
    ...given,
    locale: given.locale ?? settings.locale,
    messages: settings.messages,
  };
  for (const [name, value] of Object.entries(settings.defaults ?? {})) props[name as 'size'] ??= value as never;
  const [required, badRules] = fromProps(
    () => isRequiredBy(given),
    () => false,
  );
  if (badRules) Object.assign(props, { rules: undefined, optionsIssue: badRules });
  if (props.format && props.rules) {
    const context = (): ValidationContext => ({ locale: props.locale, values: controller.form?.values });
    props.format = withEnforcedRules(props.format, props.rules, context);
  }

  const bound = useContext(BindingContext);
  const [[controller, link]] = useState(() => {
    // A field in a bound field's label or adornment is under the same context.
    const binding = bound?.name === given.name ? bound?.binding : undefined;
    const madeLink: ControlLink = new ControlLink((element) => connectField(made, element));
    const made = new FieldController(props, Control, () => madeLink.visibility, binding);
    return [made, madeLink] as const;
  });
  const { store } = controller;
  const view = useSyncExternalStore(store.subscribe, store.getView, store.getServerView);
  const acting = useActionPending();

  // An insertion effect comes before the refs, and before the form reset that ends an action. It is also the only kind
  // that React runs while an `<Activity>` or a `<Suspense>` hides the field, and cleans up only at unmount.
  useInsertionEffect(() => {
    controller.props = props;
    if (link.hidden) queueMicrotask(() => link.hidden && controller.sync());
  });
  useInsertionEffect(() => link.mount(), [link]);
  useCommitEffect(() => {
    noteEffects();
    controller.acting = acting;
    link.update();
    controller.sync();
    return noteEffects;
  });
  useEffect(() => {
    noteEffects();
    link.noteEffect(true);
    return () => {
      noteEffects();
      link.noteEffect(false);
      link.releaseIfRemoved();
    };
  });
  useEffect(() => {
    if (given.name && controller.element) bound?.onUnbound?.(given.name, controller.element);
  }, [bound, controller, given.name]);
  useImperativeHandle(ref, () => controller.element!, [controller]);

  const { error, disabled, readOnly, description } = props;
  const status = error ? 'error' : view.status;
  const messages = useSteady(messagesOf(view, props, settings));

  const base = useId();
  const id = given.id ?? base;
  const describedBy = [given['aria-describedby'], description && `${base}d`, messages.length && `${base}m`];
  const parts: FieldParts = {
    status,
    messages,
    required,
    frameProps: {
      'data-status': status,
      'data-size': props.size ?? 'medium',
      'data-label-placement': props.labelPlacement ?? 'top',
      'data-invalid': flag(status === 'error'),
      'data-filled': flag(view.text),
      'data-required': flag(required),
      'data-disabled': flag(disabled),
      'data-readonly': flag(readOnly),
    },
    labelProps: { id: `${base}l`, htmlFor: id },
    descriptionProps: { id: `${base}d` },
    messageProps: { id: `${base}m`, 'aria-live': 'polite' },
  };
  const control: ControlProps = {
    'aria-invalid': status === 'error' || undefined,
    // The native `required` would bring the browser's own bubble.
    'aria-required': required || undefined,
    ...attributesOf(given),
    'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
    id,
    ref: link.ref,
  };
  return [controller, view, parts, control];
}

import type { EditingOptions } from '@fieldwright/input/internal';
import type { FieldsetHTMLAttributes, KeyboardEventHandler, Ref } from 'react';
import type { BoxProps, FieldProps, WithAttributes } from '../../core/controller/props.ts';
import {
  useController,
  type ControlProps,
  type FieldParts,
  type HookProps,
} from '../../core/controller/use-controller.ts';
import type { FieldView } from '../../core/controller/view.ts';
import { PairAdapter } from './pair-adapter.ts';
import type { PairFormat } from './pair-format.ts';

interface InputProps {
  /** Focuses the first input when the field mounts. */
  autoFocus?: boolean;
  /** The `autocomplete` of both inputs. */
  autoComplete?: string;
  /** Called for a key in either input. */
  onKeyDown?: KeyboardEventHandler<HTMLInputElement>;
}

/** The props of a field with two inputs. Other attributes go to the `<fieldset>` around them. */
export type PairFieldProps<T, Own = unknown> = WithAttributes<
  FieldProps<T | null> & BoxProps & EditingOptions & InputProps & Own,
  FieldsetHTMLAttributes<HTMLElement>
>;

/** What the markup of a field with two inputs needs. */
export interface Pair<T> extends FieldParts {
  format: PairFormat<T>;
  control: PairAdapter<T>;
  view: FieldView<T | null, PairAdapter<T>['markup']>;
  /** For the `<fieldset>`. Some of them are for its inputs. */
  attributes: ControlProps;
  input(index: 0 | 1): HTMLInputElement | undefined;
  /** Finishes the edit. */
  commit(): void;
}

/** Connects a field with two inputs to the controller. */
export function usePair<T>(format: PairFormat<T>, props: HookProps<T | null>, ref: Ref<HTMLElement>): Pair<T> {
  const given = { ...props, pair: format };
  const [controller, view, parts, all] = useController<T | null, PairAdapter<T>>(given, ref, PairAdapter);
  const { pair, ...attributes } = all as ControlProps & { pair: unknown };
  return {
    ...parts,
    format,
    control: controller.control,
    view,
    attributes,
    input: (index) => controller.element?.querySelectorAll('input')[index],
    commit: controller.leave,
  };
}

import { tooLarge, tooSmall } from '@fieldwright/formatters/internal';
import { unusableValue } from '@fieldwright/input/internal';
import {
  type CSSProperties,
  type ForwardedRef,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type PointerEvent,
} from 'react';
import { boundsCrossed } from '../../../core/controller/bounds-crossed.ts';
import type { FieldProps, WithAttributes } from '../../../core/controller/props.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { classes, Frame } from '../../../core/frame/frame.tsx';
import { HeldEntries } from '../../../controls/choice/held-entries.tsx';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';
import { useNativeField } from '../../../controls/choice/use-native-field.ts';
import { useSettings } from '../../../core/provider/field-provider.tsx';
import { useTrack } from './use-track.ts';

/** Props of `Slider`. */
export type SliderProps = WithAttributes<
  FieldProps<number> & {
    /** The minimum value. Default: 0. */
    min?: number;
    /** The maximum value. Default: 100. */
    max?: number;
    /** The distance between two values on the track. Default: 1. */
    step?: number;
    /** Writes the value, on screen and for screen readers: a format, or a function. Default: a number in the locale. */
    format?: { format(value: number): string } | ((value: number) => string);
    /** The locale of the default format. Default: the provider's. */
    locale?: string;
  },
  Omit<InputHTMLAttributes<HTMLInputElement>, 'type'>
>;

const MOVING_KEY = /^(Arrow|Page|Home|End)/;

/** A slider for a number within a range. Use it when an approximate value is enough. */
export const Slider = /* @__PURE__ */ withRef(function Slider(props: SliderProps, ref: ForwardedRef<HTMLInputElement>) {
  const settings = useSettings();
  const { min: least, max: most, step: givenStep, format, locale = settings.locale, ...rest } = props;
  const [{ min, max, step, toText }, optionsIssue] = useTrack({
    min: least,
    max: most,
    step: givenStep,
    format,
    locale,
  });

  const native: NativeControl<number, HTMLInputElement> = {
    read: (input) => Number(input.value),
    draw: (input, value) => void (input.value = input.defaultValue = String(value ?? min)),
    plainText: (value) => String(value ?? ''),
    entries: (value) => [String(value ?? '')],
    fault(value) {
      if (min > max) return { issue: boundsCrossed(toText(min), toText(max)), urgent: true };
      if (typeof value === 'object' && value !== null) return { issue: unusableValue(), urgent: true };
      if (value === null || (value >= min && value <= max)) return undefined;
      return { issue: value < min ? tooSmall(min, toText(min)) : tooLarge(max, toText(max)), urgent: true };
    },
  };
  const defaultValue = props.defaultValue === undefined && props.value === undefined ? min : props.defaultValue;
  const options = { ...rest, defaultValue, locale, native, toText, optionsIssue };
  const field = useNativeField(options, ref);
  const value = field.value as number | null;
  const text = value === null ? '–' : toText(value);
  const steps = ((value ?? NaN) - min) / step;
  // A range input moves any other value to its nearest step, and would submit that.
  const exact = Math.abs(steps - Math.round(steps)) < 1e-9 && !native.fault?.(field.value);
  const fill = Math.min(Math.max(((value ?? min) - min) / (max - min || 1), 0), 1);

  // The thumb of an empty slider rests at `min`, so choosing `min` moves nothing and fires no event.
  function onPointerUp(event: PointerEvent<HTMLInputElement>): void {
    if (value === null) field.onEdit(event);
    field.commit();
    props.onPointerUp?.(event);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    props.onKeyDown?.(event);
    if (value === null && MOVING_KEY.test(event.key) && !event.defaultPrevented) field.onEdit(event);
  }

  function onKeyUp(event: KeyboardEvent<HTMLInputElement>): void {
    if (MOVING_KEY.test(event.key)) field.commit();
    props.onKeyUp?.(event);
  }

  return (
    <Frame field={field} props={props} kind="fw-slider">
      <div className="fw-slider-row" style={{ '--_fill': fill } as CSSProperties}>
        <input
          aria-valuetext={text}
          aria-readonly={props.readOnly || undefined}
          {...field.controlProps}
          {...{ min, max, step, onPointerUp, onKeyDown, onKeyUp }}
          type="range"
          name={exact ? props.name : undefined}
          disabled={props.disabled || (field.beforeHydration && !exact)}
          // The slider role cannot be required.
          aria-required={undefined}
          className={classes('fw-control', props.controlClassName)}
          defaultValue={value ?? min}
          onChange={field.onEdit}
        />
        {/* The ends of the range keep its width, so that the track does not move under a drag. */}
        <span className="fw-slider-value" aria-hidden="true" data-min={toText(min)} data-max={toText(max)}>
          <bdi>{text}</bdi>
        </span>
      </div>
      <HeldEntries props={props} texts={exact ? [] : [String(value ?? '')]} />
    </Frame>
  );
});

import {
  Fragment,
  type CSSProperties,
  type FieldsetHTMLAttributes,
  type FocusEvent,
  type ForwardedRef,
  type SyntheticEvent,
} from 'react';
import type { FieldProps, WithAttributes } from '../../../core/controller/props.ts';
import { useValueField } from '../../../controls/value/use-field.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { classes, Frame } from '../../../core/frame/frame.tsx';
import { HeldEntries } from '../../../controls/choice/held-entries.tsx';
import { useLabel, useSettings } from '../../../core/provider/field-provider.tsx';
import type { SliderProps } from '../slider/slider.tsx';
import { RangeAdapter } from './range-adapter.ts';
import { endsOf, entriesOf, isRange, issueOf, moveThumb, rangeControl, type Range } from './range-control.ts';
import { useTrack } from '../slider/use-track.ts';

/** Props of `RangeSlider`. */
export type RangeSliderProps = WithAttributes<
  FieldProps<[low: number, high: number]> & Pick<SliderProps, 'min' | 'max' | 'step' | 'format' | 'locale'>,
  FieldsetHTMLAttributes<HTMLFieldSetElement>
>;

const MOVING_KEY = /^(Arrow|Page|Home|End)/;

/** A low and a high number on one track, where roughly right is right. */
export const RangeSlider = /* @__PURE__ */ withRef(function RangeSlider(
  props: RangeSliderProps,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const settings = useSettings();
  const label = useLabel();
  const {
    min: least,
    max: most,
    step: givenStep,
    format,
    locale = settings.locale,
    autoFocus,
    tabIndex,
    ...rest
  } = props;
  const [{ min, max, step, toText }, optionsIssue] = useTrack({
    min: least,
    max: most,
    step: givenStep,
    format,
    locale,
  });
  const track = { min, max, toText };
  const textOf = (range: unknown) => (isRange(range) ? range.map(toText).join(' – ') : '');

  const startsWhole = props.defaultValue === undefined && props.value === undefined;
  const whole = startsWhole ? endsOf(null, track) : undefined;
  const native = { ...rangeControl(track), whole };
  const options = { ...rest, defaultValue: whole ?? props.defaultValue, locale, native, toText: textOf, optionsIssue };
  const [field, { control }, { beforeHydration }] = useValueField<Range, RangeAdapter>(options, ref, RangeAdapter);
  const { value } = field;
  const ends = endsOf(value, track);
  const isOnStep = (end: number) => Math.abs((end - min) / step - Math.round((end - min) / step)) < 1e-9;
  // A range input moves any other value to its nearest step, and would submit that.
  const exact = isRange(value) && value.every(isOnStep) && !issueOf(value, track);
  const [low, high] = ends.map((end) => Math.min(Math.max((end - min) / (max - min || 1), 0), 1));
  const names = [label('minimum', 'Minimum'), label('maximum', 'Maximum')];

  function release({ currentTarget: thumb }: SyntheticEvent<HTMLInputElement>, at: number): void {
    // Choosing the place where a thumb is drawn already moves nothing, and fires no event. The thumbs of an empty
    // slider rest at the ends, and so does a thumb whose value is beyond the track.
    const held = control.shownValue;
    if (min <= max) {
      if (!isRange(held)) field.setValue(endsOf(held, track));
      else if (held[at]! < min || held[at]! > max) field.setValue(moveThumb(held, at, thumb.valueAsNumber, track));
    }
    field.commit();
  }

  function onFocus(event: FocusEvent<HTMLFieldSetElement>): void {
    if (!event.currentTarget.contains(event.relatedTarget)) props.onFocus?.(event);
  }

  return (
    <Frame field={field} props={props} kind="fw-slider fw-range-slider" group>
      <div className="fw-slider-row" style={{ '--_low': low, '--_high': high } as CSSProperties}>
        <fieldset
          aria-labelledby={props.label == null || props['aria-label'] ? undefined : field.labelProps.id}
          {...field.controlProps}
          // The thumbs have the name, and a group can be neither required nor read-only.
          {...{ onFocus, name: undefined, readOnly: undefined, 'aria-required': undefined }}
          className={classes('fw-control', props.controlClassName)}
        >
          {ends.map((end, at) => (
            <Fragment key={at}>
              <span className={classes('fw-slider-side', beforeHydration ? 'fw-slider-unhydrated' : undefined)}>
                <input
                  type="range"
                  {...{ min, max, step, tabIndex, autoFocus: autoFocus && at === 0 }}
                  name={exact ? props.name : undefined}
                  form={props.form}
                  disabled={props.disabled || (beforeHydration && !exact)}
                  aria-label={names[at]}
                  aria-valuetext={isRange(value) ? toText(end) : '–'}
                  aria-readonly={props.readOnly || undefined}
                  aria-invalid={field.controlProps['aria-invalid']}
                  defaultValue={end}
                  onChange={control.onReactEvent}
                  onKeyUp={(event) => MOVING_KEY.test(event.key) && release(event, at)}
                  onPointerUp={(event) => release(event, at)}
                />
              </span>
              <span className="fw-slider-thumb" />
            </Fragment>
          ))}
        </fieldset>
        {/* The widest texts keep its width, so that the track does not move under a drag. */}
        <span
          className="fw-slider-value"
          aria-hidden="true"
          data-min={textOf([min, min])}
          data-max={textOf([max, max])}
        >
          <span>
            <bdi>{isRange(value) ? toText(value[0]) : ''}</bdi>
            <span> – </span>
            <bdi>{isRange(value) ? toText(value[1]) : ''}</bdi>
          </span>
        </span>
      </div>
      <HeldEntries props={props} texts={exact ? [] : entriesOf(value)} />
    </Frame>
  );
});

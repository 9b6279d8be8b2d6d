import { oneTimeCodeFormat, type OneTimeCodeOptions } from '@fieldwright/formatters/internal';
import type { ChangeDetails } from '@fieldwright/input';
import { useEffect, useRef, type CSSProperties, type ForwardedRef } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useFormat } from '../../../controls/text/use-format.ts';
import { useFormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { Slots } from './slots.tsx';

interface CompleteProp {
  /** Called after `onChange` when the person's edit fills the last slot, or changes a full code. */
  onComplete?: (code: string) => void;
}

/** Props of `OtpField`. */
export type OtpFieldProps = FormattedFieldProps<string | null, OneTimeCodeOptions & CompleteProp>;

/** A one-time code: one real input, drawn as slots. The value is `null` until every slot is filled. */
export const OtpField = /* @__PURE__ */ withRef(function OtpField(
  { onComplete, ...props }: OtpFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(oneTimeCodeFormat, props, ['length', 'characters', 'case']);
  const held = useRef<string | null>(null);

  function onChange(code: string | null, details: ChangeDetails): void {
    // An IME reports the same code twice: while composing, and when it is confirmed.
    const fresh = code !== null && code !== held.current && details.reason !== 'reset';
    held.current = code;
    props.onChange?.(code, details);
    if (fresh) onComplete?.(code);
  }

  const input = useFormattedInput({ ...rest, format, onChange }, ref);
  const { value, text, commit } = input;
  useEffect(() => void (held.current = value), [value]);
  // Filling the last slot finishes the edit, so that `commit="blur"` does not hold a whole code back.
  const heldBack = text !== value && format.parse(text).status === 'valid';
  // The microtask leaves React's commit phase, in which `onComplete` could not submit a form.
  useEffect(() => void (heldBack && queueMicrotask(commit)), [heldBack, commit]);

  // Text that is too long for the slots, from autofill say, is shown whole in a plain box.
  const fits = text.length <= format.length;
  const style = { '--_slots': format.length, ...props.style } as CSSProperties;
  const behind = fits ? <Slots length={format.length} text={text} /> : null;
  return (
    <FormattedField input={input} props={{ ...props, style }} kind={fits ? 'fw-otp' : undefined} behind={behind} />
  );
});

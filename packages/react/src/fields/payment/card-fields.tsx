import {
  cardBrandOf,
  cardCvcFormat,
  cardExpiryFormat,
  cardNumberFormat,
  type CardBrand,
  type CardCvcFormatOptions,
  type CardExpiryFormatOptions,
} from '@fieldwright/formatters';
import { CARD_BRANDS } from '@fieldwright/formatters/internal';
import { useEffect, useRef, type ForwardedRef } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import { useFormattedInput } from '../../controls/text/use-formatted-input.ts';
import { useLabel } from '../../core/provider/field-provider.tsx';

interface BrandProp {
  /** Called with the card's brand, or `null`, when it changes. Also called for the brand of an initial value. */
  onBrandChange?: (brand: CardBrand | null) => void;
}

/** Props of `CardNumberField`. */
export type CardNumberFieldProps = FormattedFieldProps<string | null, BrandProp>;
/** Props of `CardExpiryField`. */
export type CardExpiryFieldProps = FormattedFieldProps<string | null, CardExpiryFormatOptions>;
/** Props of `CardCvcField`. */
export type CardCvcFieldProps = FormattedFieldProps<string | null, CardCvcFormatOptions>;

type InputRef = ForwardedRef<HTMLInputElement>;

/** A payment card's number, grouped and checked by its brand, which is shown beside it. */
export const CardNumberField = /* @__PURE__ */ withRef(function CardNumberField(
  { onBrandChange, ...props }: CardNumberFieldProps,
  ref: InputRef,
) {
  const [format, rest] = useFormat(cardNumberFormat, props, []);
  const input = useFormattedInput({ ...rest, format }, ref);
  const brand = cardBrandOf(input.text);
  const reported = useRef<CardBrand | null>(null);
  useEffect(() => {
    if (brand === reported.current) return;
    reported.current = brand;
    onBrandChange?.(brand);
  }, [brand, onBrandChange]);

  const after = (
    <span className="fw-card-brand" data-brand={brand ?? undefined} aria-live="polite" translate="no">
      {brand === 'amex' ? 'Amex' : brand && CARD_BRANDS[brand].name}
    </span>
  );
  return <FormattedField input={input} props={props} kind="fw-card-number" after={after} />;
});

/** A card's expiry date, shown as `03/30`, with the value `'2030-03'`. An expired card is an error. */
export const CardExpiryField = /* @__PURE__ */ withRef(function CardExpiryField(
  props: CardExpiryFieldProps,
  ref: InputRef,
) {
  const label = useLabel();
  const [format, rest] = useFormat(cardExpiryFormat, props, ['min']);
  const options = { ...rest, format, placeholder: props.placeholder ?? label('expiryPlaceholder', 'MM/YY') };
  return <FormattedField input={useFormattedInput(options, ref)} props={props} kind="fw-card-expiry" />;
});

/** A card's security code, whose length follows the `brand`. */
export const CardCvcField = /* @__PURE__ */ withRef(function CardCvcField(props: CardCvcFieldProps, ref: InputRef) {
  const [format, rest] = useFormat(cardCvcFormat, props, ['brand']);
  return <FormattedField input={useFormattedInput({ ...rest, format }, ref)} props={props} kind="fw-card-cvc" />;
});

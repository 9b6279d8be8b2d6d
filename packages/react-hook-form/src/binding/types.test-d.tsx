// Compiled by `tsc`, which fails where an expected error is missing.
import { useField, type UseFieldOptions } from '@fieldwright/react';
import { min, minLength } from '@fieldwright/validators';
import type { ReactNode } from 'react';
import { expectTypeOf } from 'vitest';
import * as bound from '../index.ts';
import { PhoneField } from '../phone.ts';

interface Order {
  name: string;
  note?: string | null;
  total: number | null;
  exact: string;
  agreed: boolean;
  plan: 'free' | 'pro';
  seats: number;
  tags: string[];
  address: { city: string };
  items: { price: number | null }[];
}

const Rating = bound.bindField(function Rating(props: UseFieldOptions<number | null> & { stars: number }) {
  return <output>{useField(props).value}</output>;
});

export function Accepted(): ReactNode {
  const form = bound.useForm<Order>();
  const { control } = form;
  return (
    <bound.Form form={form} onSubmit={(order) => void expectTypeOf(order).toEqualTypeOf<Order>()}>
      <bound.TextField name="anything" rules={[minLength(2)]} onChange={(text) => expectTypeOf(text).toBeString()} />
      <bound.TextField control={control} name="address.city" />
      <bound.TextField control={control} name="note" nullable />
      <bound.CurrencyField control={control} name="total" currency="EUR" rules={[min(5)]} />
      <bound.NumberField control={control} name="exact" valueAs="decimal" />
      <bound.Checkbox control={control} name="agreed" />
      <bound.SelectField control={control} name="plan" options={['free', 'pro']} />
      <bound.RadioGroup control={control} name="seats" options={[{ value: 1, label: 'One' }]} />
      <bound.CheckboxGroup control={control} name="tags" options={['a', 'b']} />
      <bound.DateField control={control} name="note" />
      <PhoneField control={control} name="note" />
      <Rating control={control} name="total" stars={5} />
      <bound.FieldList control={control} name="items" newRow={{ price: null }}>
        {({ name }) => <bound.NumberField control={control} name={`${name}.price`} />}
      </bound.FieldList>
      <bound.FieldList name="rows">{({ name }) => <bound.NumberField name={`${name}.price`} />}</bound.FieldList>
      <bound.ErrorSummary control={control} />
      <bound.SubmitButton control={control} />
      <bound.Form form={form} onSubmit={async () => ({ 'address.city': 'Unknown', root: 'Declined' })} />
    </bound.Form>
  );
}

export function Refused(): ReactNode {
  const { control } = bound.useForm<Order>();
  return (
    <>
      {/* @ts-expect-error There is no such path. */}
      <bound.TextField control={control} name="nmae" />
      {/* @ts-expect-error The path holds a number. */}
      <bound.TextField control={control} name="total" />
      {/* @ts-expect-error The path holds an object. */}
      <bound.TextField control={control} name="address" />
      {/* @ts-expect-error The path holds a string. */}
      <bound.CurrencyField control={control} name="name" currency="EUR" />
      {/* @ts-expect-error A decimal is a string. */}
      <bound.NumberField control={control} name="total" valueAs="decimal" />
      {/* @ts-expect-error The path holds no boolean. */}
      <bound.Switch control={control} name="name" />
      {/* @ts-expect-error The options are numbers. */}
      <bound.SelectField control={control} name="plan" options={[1, 2]} />
      {/* @ts-expect-error The path holds no list. */}
      <bound.CheckboxGroup control={control} name="name" options={['a']} />
      {/* @ts-expect-error A date is a string. */}
      <bound.DateField control={control} name="total" />
      {/* @ts-expect-error The control holds a number. */}
      <Rating control={control} name="name" stars={5} />
      {/* @ts-expect-error The form gives the value. */}
      <bound.TextField name="name" value="x" />
      {/* @ts-expect-error A name is needed. */}
      <bound.TextField label="Name" />
      {/* @ts-expect-error The path holds no list. */}
      <bound.FieldList control={control} name="address" children={() => null} />
    </>
  );
}

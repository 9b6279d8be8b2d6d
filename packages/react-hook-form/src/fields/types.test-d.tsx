import type { Control } from 'react-hook-form';
import { FileField } from './file-field.ts';
import { RangeSlider } from './range-slider.ts';

// `tsc` checks this file: a name must lead to the field's type of value.

declare const control: Control<{ scan: File | null; receipts: File[]; price: [number, number]; note: string }>;

export const fields = (
  <>
    <FileField control={control} name="scan" />
    <FileField control={control} name="receipts" multiple />
    <RangeSlider control={control} name="price" />
    {/* @ts-expect-error A list needs `multiple`. */}
    <FileField control={control} name="receipts" />
    {/* @ts-expect-error Text is no file. */}
    <FileField control={control} name="note" />
    {/* @ts-expect-error Text is no range. */}
    <RangeSlider control={control} name="note" />
  </>
);

import { nextFrame } from '@fieldwright/harness/stage';
import * as bound from '@fieldwright/react-hook-form';
import { afterEach, expect, test } from 'vitest';
import { mountForm } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const options = [{ value: 'apple', label: 'Apple' }];

test.each([
  ['CheckboxGroup', [], { options }],
  ['MultiSelectField', [], { options }],
  ['RadioGroup', null, { options }],
  ['SelectField', null, { options }],
  ['ComboboxField', null, { options }],
  ['TagsField', [], {}],
  ['Checkbox', null, {}],
  ['Slider', null, {}],
  ['RangeSlider', null, {}],
  ['TextField', null, {}],
  ['NumberField', null, {}],
  ['DatePickerField', null, {}],
  ['DateTimeField', null, {}],
  ['DateRangeField', null, {}],
  ['FileField', null, {}],
])('%s ignores a stored value of the wrong type', async (is, empty, props) => {
  const Field = bound[is];
  for (const a of [{ toString: 1 }, { x: 1 }, [{ toString: 1 }], [null], [true]]) {
    localStorage.setItem('k', JSON.stringify({ version: 1, value: { values: { a, b: 'kept' }, texts: {} } }));
    const fields = (
      <>
        <Field name="a" label="A" {...props} />
        <bound.TextField name="b" label="B" />
      </>
    );
    const { form, unmount } = mountForm(fields, { defaultValues: { a: empty, b: '' }, props: { persist: 'k' } });
    await nextFrame();
    expect.soft(form.getValues(), JSON.stringify(a)).toEqual({ a: empty, b: 'kept' });
    unmount();
  }
});

import { enter, slowCheck } from '@fieldwright/harness/form';
import { nextFrame } from '@fieldwright/harness/stage';
import { check, min } from '@fieldwright/validators';
import * as React from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Checkbox, CheckboxGroup, NumberField, RadioGroup, SelectField, Slider } from '../index.ts';
import { inForm } from '../controls/choice/in-form.test-kit.tsx';

const NEVER = new Promise(() => {});
const OPTIONS = ['a', { value: 'b', label: 'b', disabled: true }];

function Suspends({ now }) {
  if (now) throw NEVER;
  return null;
}

const suspense = (hidden, children) => (
  <React.Suspense>
    {children}
    <Suspends now={hidden} />
  </React.Suspense>
);
const activity = (hidden, children) => <React.Activity mode={hidden ? 'hidden' : 'visible'}>{children}</React.Activity>;

describe.each(Object.entries({ Suspense: suspense, ...(React.Activity && { Activity: activity }) }))(
  'hidden by %s',
  (_, wrap) => {
    function hideable(field) {
      const made = inForm(wrap(false, field));
      const show = (shown) => (made.update(wrap(!shown, field)), nextFrame());
      return { ...made, show };
    }

    test.each([
      ['1-2', 'Enter a number'],
      ['3', 'Enter 5 or more'],
    ])('%s stays with its error, and stops the submit', async (text, error) => {
      const { input, form, submitted, message, show } = hideable(
        <NumberField label="A" name="field" rules={[min(5)]} />,
      );
      await enter('A', text);
      input.blur();
      await show(false);
      form.requestSubmit();
      await show(true);
      expect([input.value, message(), submitted.mock.calls]).toEqual([text, error, []]);
    });

    test('a checkbox keeps its rule', async () => {
      const { form, submitted, show } = hideable(<Checkbox label="A" name="field" required />);
      await show(false);
      form.requestSubmit();
      expect(submitted).not.toHaveBeenCalled();
    });

    test('a check goes on, and is not asked again', async () => {
      const { ask, answer } = slowCheck();
      const { form, submitted, show } = hideable(<NumberField label="A" name="field" rules={[check(ask)]} />);
      await enter('A', '7');
      await show(false);
      form.requestSubmit();
      await answer(true);
      await show(true);
      expect([submitted.mock.calls, ask.mock.calls.length]).toEqual([[[['7']]], 1]);
    });

    test.each([
      ['Slider', Slider, { step: 10, defaultValue: 12 }, '12'],
      ['SelectField', SelectField, { options: OPTIONS, defaultValue: 'b' }, 'b'],
      ['RadioGroup', RadioGroup, { options: OPTIONS, defaultValue: 'b' }, 'b'],
      ['CheckboxGroup', CheckboxGroup, { options: OPTIONS, defaultValue: ['b'] }, 'b'],
    ])('%s sends, after a reset, a default that its control cannot send', async (_, Field, props, sent) => {
      const { form, entries, show } = hideable(
        <>
          <input type="hidden" name="field" value="before" />
          <Field label="A" name="field" {...props} />
          <input type="hidden" name="field" value="after" />
        </>,
      );
      const control = form.querySelector('.fw-field :is(select, input)');
      await (Field === SelectField ? userEvent.selectOptions(control, 'a') : userEvent.click(control));
      expect(entries()).not.toEqual(['before', sent, 'after']);
      await show(false);
      form.reset();
      expect(entries().toSorted()).toEqual([sent, 'after', 'before'].toSorted());
      await show(true);
      expect(entries()).toEqual(['before', sent, 'after']);
    });

    test('a field that unmounts meanwhile gives the form back to the browser', async () => {
      const { form, submitted, show, update } = hideable(<NumberField label="A" name="field" required />);
      await show(false);
      update(null);
      await nextFrame();
      form.requestSubmit();
      expect([form.noValidate, submitted.mock.calls]).toEqual([false, [[[]]]]);
    });
  },
);

test.runIf(React.Activity)('a hidden field follows the app’s value', async () => {
  const field = (value) => <NumberField label="A" name="field" value={value} />;
  const { entries, update } = inForm(activity(false, field(1)));
  update(activity(true, field(1)));
  await nextFrame();
  update(activity(true, field(2)));
  await expect.poll(entries).toEqual(['2']);
});

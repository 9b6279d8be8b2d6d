import { click, enter, field, says } from '@fieldwright/harness/form';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { FieldList, NumberField } from '@fieldwright/react-hook-form';
import { useState } from 'react';
import { useFieldArray } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { isOldest, mountForm, SETUPS } from '../form/form.test-kit.tsx';

// 9 is too much for every field here, so it is a text that the form's values do not hold.
const count = (name, label = 'Count') => <NumberField name={name} label={label} max={5} />;
const list = <FieldList name="rows">{({ name }) => count(`${name}.n`)}</FieldList>;
const texts = () => [...document.querySelectorAll<HTMLInputElement>('.fw-control')].map(({ value }) => value);

describe.each(SETUPS)('$setup', (setup) => {
  /** Shows one of some steps, which React is not told to keep apart. */
  function mountSteps(steps, defaultValues) {
    const wizard = { setStep: undefined };
    function Steps() {
      const [step, setStep] = useState(0);
      wizard.setStep = setStep;
      return steps[step];
    }
    const app = mountForm(<Steps />, { ...setup, defaultValues });
    const goTo = async (step) => (wizard.setStep(step), await nextFrame(), nextFrame());
    return { ...app, goTo };
  }

  test.each([
    ['a', 'b', { a: null, b: null }, ''],
    ['a', 'b', { a: null, b: 3 }, '3'],
    ['answers.0', 'answers.1', { answers: [null, null] }, ''],
  ])('%s and %s in one place each keep their own text, from %j', async (first, second, defaults, secondText) => {
    const { form, goTo } = mountSteps([count(first), count(second)], defaults);
    await enter('Count', '9');
    await press('Tab');
    await goTo(1);
    expect([texts(), form.getValues(), form.getErrors()]).toEqual([[secondText], defaults, {}]);
    await says('Count', '');
    await goTo(0);
    expect(texts()).toEqual(['9']);
    await says('Count', 'Enter 5 or less');
  });

  test('setting a parent or a list replaces the texts under it, even if no value changes', async () => {
    const defaultValues = { box: { n: null }, rows: [{ n: null }] };
    const { form } = mountForm(
      <>
        {count('box.n', 'Inner')}
        {list}
      </>,
      { ...setup, defaultValues },
    );
    for (const set of [
      (name) => form.setValue(name, defaultValues[name]),
      (name) => form.resetField(name),
      (name) => form.setValue(name, name === 'box' ? null : [{}]),
    ]) {
      await enter('Inner', '9');
      await enter('Count', '9');
      set('box');
      set('rows');
      await expect.poll(texts).toEqual(['', '']);
    }
  });

  // Version 7.55 replaces the rows before it tells of the reset.
  test.skipIf(isOldest)('the text of a row on another step outlasts keepDirtyValues, and not setValue', async () => {
    const { form, goTo } = mountSteps([list, null], { rows: [{ n: null }] });
    await enter('Count', '9');
    await goTo(1);
    form.reset({ rows: [{ n: null }], other: 1 }, { keepDirtyValues: true });
    await goTo(0);
    expect(texts()).toEqual(['9']);
    await goTo(1);
    form.setValue('rows', [{ n: null }]);
    await goTo(0);
    expect(texts()).toEqual(['']);
  });

  test.each(['id', 'index'])('a text stays with its row, keyed by %s, through swap, insert and remove', async (by) => {
    const app = { rows: undefined };
    function Rows() {
      app.rows = useFieldArray({ name: 'rows' });
      return app.rows.fields.map(({ id }, at) => <div key={by === 'id' ? id : at}>{count(`rows.${at}.n`)}</div>);
    }
    const { values } = mountForm(<Rows />, { ...setup, defaultValues: { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] } });
    await enter('Count', '9');
    app.rows.swap(0, 2);
    await expect.poll(texts).toEqual(['3', '2', '9']);
    app.rows.insert(1, { n: 4 });
    await expect.poll(texts).toEqual(['3', '4', '2', '9']);
    await expect.poll(() => document.activeElement === field('Count', 1)).toBe(true);
    app.rows.remove(0);
    await expect.poll(texts).toEqual(['4', '2', '9']);
    app.rows.update(2, { n: null });
    await expect.poll(texts).toEqual(['4', '2', '']);
    await click('Send');
    expect(values()).toEqual([{ rows: [{ n: 4 }, { n: 2 }, { n: null }] }]);
  });
});

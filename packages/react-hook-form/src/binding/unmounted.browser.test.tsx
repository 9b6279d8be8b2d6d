import { click, enter, field, says, slowCheck, summaryLines } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ComboboxField, ErrorSummary, NumberField, TagsField, TextField } from '@fieldwright/react-hook-form';
import { check, minLength, required } from '@fieldwright/validators';
import { useState } from 'react';
import { useFieldArray, useFormState } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { FORMS, isOldest, mountForm } from '../form/form.test-kit.tsx';

describe.each(FORMS)('$setup', (setup) => {
  /** A list that mounts only some of its rows, as a virtualised one does. */
  function mountRows(cell, rows, options = {}) {
    const list = {};
    function Rows() {
      const [hidden, setHidden] = useState([]);
      Object.assign(list, useFieldArray({ name: 'rows' }), { setHidden });
      return list.fields.map(({ id }, at) => !hidden.includes(id) && <div key={id}>{cell(`rows.${at}.n`)}</div>);
    }
    const Validity = () => <output>{String(useFormState().isValid)}</output>;
    const fields = (
      <>
        <ErrorSummary />
        <Rows />
        {options.readsIsValid && <Validity />}
      </>
    );
    const app = mountForm(fields, { ...setup, defaultValues: { rows: rows.map((n) => ({ n })) }, ...options });
    async function hide(...places) {
      list.setHidden(places.map((at) => list.fields[at].id));
      await nextFrame();
      await nextFrame();
    }
    const sent = () => app.values().map(({ rows }) => rows.map(({ n }) => n));
    return { ...app, list, hide, sent };
  }
  const count = (props) => (name) => <NumberField name={name} label="Count" max={500} {...props} />;
  const isValid = () => expect.poll(() => document.querySelector('output').textContent);

  test.each(['live', 'blur'])('unreadable text stops the submit until it is mended (commit: %s)', async (commit) => {
    const { form, hide, sent } = mountRows(count({ commit }), [1, 100], { readsIsValid: true });
    await enter('Count', '750', 1);
    await hide(0, 1);
    await click('Send');
    expect([sent(), summaryLines()]).toEqual([[], ['Row 2, Count: Enter 500 or less']]);
    expect([await form.trigger(), await form.trigger('rows'), await form.trigger('rows.0')]).toEqual([
      false,
      false,
      true,
    ]);
    await isValid().toBe('false');
    await hide();
    await says('Count', 'Enter 500 or less', 1);
    await enter('Count', '75', 1);
    await hide(1);
    await isValid().toBe('true');
    await click('Send');
    expect(sent()).toEqual([[1, 75]]);
  });

  test('a value that was not committed yet is sent', async () => {
    const { hide, sent } = mountRows(count({ commit: 'blur' }), [100]);
    await enter('Count', '250');
    await hide(0);
    await click('Send');
    expect(sent()).toEqual([[250]]);
  });

  test.each(['auto', 'submit'])('a failed rule stops the submit, also after a visit (validateOn: %s)', async (on) => {
    const text = (name) => <TextField name={name} label="Code" rules={[minLength(3)]} validateOn={on} />;
    const { hide, sent } = mountRows(text, ['']);
    await enter('Code', 'ab');
    await press('Tab');
    for (const places of [[0], [], [0]]) await hide(...places);
    await click('Send');
    expect([sent(), summaryLines()]).toEqual([[], [expect.stringMatching(/^Row 1, Code: .*3/)]]);
  });

  test('a check that was under way is waited for', async () => {
    const { ask, answer } = slowCheck();
    const text = (name) => <TextField name={name} label="Code" rules={[check(ask, { message: 'Taken' })]} />;
    const { hide, sent } = mountRows(text, ['']);
    await enter('Code', 'a');
    await hide(0);
    await click('Send');
    await answer(false);
    await expect.poll(summaryLines).toEqual(['Row 1, Code: Taken']);
    expect(sent()).toEqual([]);
  });

  test('a field that was left untouched or empty does not stop it', async () => {
    const { hide, sent } = mountRows(count({ rules: [required()] }), [null, 900, 5]);
    await enter('Count', '', 2);
    await hide(0, 1, 2);
    await click('Send');
    expect(sent()).toEqual([[null, 900, null]]);
  });

  test('the problem moves with its row', async () => {
    const { list, hide, sent, form } = mountRows(count(), [1, 2, 3]);
    await enter('Count', '750', 2);
    await hide(1, 2);
    list.remove(0);
    await nextFrame();
    await click('Send');
    expect([sent(), !!form.getErrors('rows.1.n'), !!form.getErrors('rows.2.n')]).toEqual([[], true, false]);
  });

  test.each([
    ['removes the row', ({ list }) => list.remove(1), [1]],
    ['sets the value', ({ form }) => form.setValue('rows.1.n', null), [1, null]],
    ['sets the list', ({ form }) => form.setValue('rows', [{ n: 1 }, { n: 7 }]), [1, 7]],
    ['unregisters the name', ({ form }) => form.unregister('rows.1.n'), [1]],
    ['resets', ({ form }) => form.reset(), [1, 100]],
  ])('the submit goes through once the app %s', async (_, act, values) => {
    const app = mountRows(count(), [1, 100], { readsIsValid: true });
    await enter('Count', '750', 1);
    await app.hide(1);
    await click('Send');
    act(app);
    await isValid().toBe('true');
    await expect.poll(summaryLines).toEqual([]);
    await click('Send');
    expect(app.sent().map((row) => row.filter((n) => n !== undefined))).toEqual([values]);
  });

  test.skipIf(isOldest)('setValues releases only an entry whose value it changes', async () => {
    const { form, hide, sent } = mountRows(count(), [100]);
    await enter('Count', '750');
    await hide(0);
    form.setValues((values) => ({ ...values, other: 1 }));
    await click('Send');
    form.setValues({ rows: [{ n: 7 }] });
    await click('Send');
    expect(sent()).toEqual([[7]]);
  });

  test('under shouldUnregister the entry goes with its field', async () => {
    const { form, values } = mountForm(({ watch }) => !watch('hidden') && count()('n'), {
      ...setup,
      shouldUnregister: true,
    });
    await enter('Count', '750');
    form.setValue('hidden', true);
    await nextFrame();
    await click('Send');
    expect(values()).toEqual([{ hidden: true }]);
  });

  describe('half a tag', () => {
    const tags = <TagsField name="tags" label="Tags" />;

    test.each([
      ['id', { id: 1, tags: ['a'] }, { id: 2, tags: ['a'] }],
      ['name', { name: 'Ada', tags: [] }, { name: 'Bo', tags: [] }],
    ])('is not sent with a record of another %s', async (_, first, second) => {
      const { setOptions, values } = mountForm(tags, { ...setup, values: first });
      await enter('Tags', 'hal');
      setOptions({ values: second });
      await expect.poll(() => field('Tags').value).toBe('');
      await click('Send');
      expect(values()).toEqual([second]);
    });

    test.each([
      ['the values that it sent', (sent) => sent],
      ['those with more from the server', (sent) => ({ ...sent, id: 1 })],
    ])("outlasts an autosave's reset to %s", async (_, answer) => {
      const { form, values, container } = mountForm(tags, { ...setup, defaultValues: { tags: [] } });
      await enter('Tags', 'a,');
      container.querySelector('form').requestSubmit();
      await expect.poll(values).toHaveLength(1);
      await type('b');
      form.reset(answer(values()[0]));
      await nextFrame();
      expect(field('Tags').value).toBe('b');
    });
  });

  test('a name that is being looked up is not sent with another record', async () => {
    const { ask, answer } = slowCheck();
    const { setOptions, values } = mountForm(<ComboboxField name="owner" label="Owner" loadOptions={ask} />, {
      ...setup,
      values: { id: 1, owner: null },
    });
    await enter('Owner', 'Ada');
    await expect.poll(() => ask.mock.lastCall?.[0]).toBe('Ada');
    await press('Tab');
    setOptions({ values: { id: 2, owner: null } });
    await nextFrame();
    await answer([{ value: 'ada', label: 'Ada' }]);
    await click('Send');
    expect([field('Owner').value, values()]).toEqual(['', [{ id: 2, owner: null }]]);
  });
});

// Each test names something that the binding relies on and that react-hook-form does not document.
import { mount } from '@fieldwright/harness/mount';
import { nextFrame } from '@fieldwright/harness/stage';
import { useFieldArray, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { FormControl } from './control.ts';

async function open(options = {}) {
  const app = { events: [], resets: [], set: vi.fn(), focus: vi.fn(), rule: { 'too-large': () => true } };
  function App() {
    app.form = useForm({ defaultValues: { n: null, rows: [{ a: 1 }, { a: 2 }] }, ...options });
    app.list = useFieldArray({ control: app.form.control, name: 'rows' });
    return options.readsIsValid ? String(app.form.formState.isValid) : null;
  }
  mount(<App />);
  await nextFrame();
  const control = new FormControl(app.form.control);
  const ref = Object.defineProperty({ name: 'n', focus: app.focus }, 'value', { get: () => null, set: app.set });
  const report = control.register(ref, app.rule);
  control.listen((event, reset) => (reset ? app.resets.push(reset) : app.events.push(event)));
  app.set.mockClear();
  return Object.assign(app, { control, ref, report });
}

test('setValue and resetField set the value of a registered ref, even from null to null', async () => {
  const { form, set } = await open();
  form.setValue('n', null);
  form.resetField('n');
  expect(set.mock.calls).toEqual([[null], [null]]);
});

test('any object can be registered as a ref, is found again, and is asked for focus', async () => {
  const { form, control, ref, focus } = await open();
  form.setError('n', { message: 'No' }, { shouldFocus: true });
  expect([control.refAt('n') === ref, focus.mock.calls.length]).toEqual([true, 1]);
});

test('a change and a setValue are told by name, with the key "type" or "values"', async () => {
  const { form, control, events, report } = await open();
  await report('change', 1);
  expect([control.valueAt('n'), events[0]]).toMatchObject([1, { name: 'n', type: 'change' }]);
  events.length = 0;
  form.setValue('n', 2);
  expect(events.some((event) => event.name === 'n' && 'values' in event)).toBe(true);
});

test("a change runs the field's rule in the same call, and the rule's key, read each time, is the error's type", async () => {
  const { control, rule, report } = await open({ mode: 'onChange' });
  delete rule['too-large'];
  rule.required = vi.fn(() => 'Needed');
  const validated = report('change', 1);
  expect(rule.required).toHaveBeenCalledOnce();
  await validated;
  expect(control.errorAt('n')).toMatchObject({ type: 'required', message: 'Needed' });
});

test.each([
  [undefined, undefined, { hasValues: false }],
  [{ n: 1 }, undefined, {}],
  [{ n: 1 }, { keepDefaultValues: true }, {}],
  [{ n: 1 }, { keepDirty: true }, {}],
  [{ n: 1 }, { keepFieldsRef: true }, {}],
  [{ n: 1 }, { keepDirtyValues: true }, { keepDirtyValues: true }],
  [{ n: 1 }, { keepDirtyValues: true, keepDefaultValues: true }, { keepDirtyValues: true }],
])('reset(%j, %j) is told from its traces', async (values, options, expected) => {
  const { form, resets } = await open();
  form.reset(values, options);
  expect(resets).toMatchObject([{ hasValues: true, keepValues: false, keepDirtyValues: false, ...expected }]);
});

test('a reset that keeps the values tells the lists nothing', async () => {
  const { form, resets } = await open();
  form.reset({ n: 1 }, { keepValues: true });
  expect(resets).toMatchObject([{ keepValues: true }]);
});

test('handleSubmit copies the values, tells only isSubmitting, and then validates', async () => {
  const { form, events, rule } = await open();
  const onValid = vi.fn();
  rule['too-large'] = () => (form.setValue('n', 5), true);
  const submitted = form.handleSubmit(onValid)();
  expect(events[0]).toEqual({ isSubmitting: true });
  await submitted;
  expect([onValid.mock.calls[0][0].n, events.at(-1)]).toMatchObject([null, { isSubmitSuccessful: true }]);
});

test('handleSubmit tells of no errors just before onValid, and any error in the state stops it until then', async () => {
  const { form, control, events, rule } = await open();
  const onValid = vi.fn(() => events.at(-1));
  await form.handleSubmit(onValid)();
  expect(onValid).toHaveReturnedWith({ errors: {} });
  rule['too-large'] = () => ((control.state.errors.other = { type: 'validate' }), true);
  await form.handleSubmit(onValid)();
  expect(onValid).toHaveBeenCalledOnce();
});

test('setValue names a list to the lists even if nothing changes, and a reset leaves the old values whole', async () => {
  const { form, control, resets } = await open();
  const listener = vi.fn();
  control.onListSet(listener);
  form.setValue('rows', [{ a: 1 }, { a: 2 }]);
  const { values } = control;
  form.reset({ n: 1 });
  expect([listener.mock.calls, resets[0].previousValues === values]).toEqual([[['rows']], true]);
});

test("a resolver is given the form's own values object, in the same call as handleSubmit", async () => {
  const resolver = vi.fn((values) => ({ values, errors: {} }));
  const { form, control } = await open({ resolver });
  void form.handleSubmit(() => {})();
  expect(resolver.mock.lastCall[0]).toBe(control.values);
  expect(resolver.mock.lastCall[2].names).toHaveLength(control.registeredCount);
});

test('the focus after a failed submit reads shouldFocusError each time, so it can be skipped', async () => {
  const { form, control, rule, focus } = await open();
  rule['too-large'] = () => 'No';
  let resume;
  await form.handleSubmit(vi.fn(), () => void (resume = control.skipErrorFocus()))();
  resume();
  await new Promise((resolve) => setTimeout(resolve));
  expect(focus).not.toHaveBeenCalled();
  await form.handleSubmit(vi.fn())();
  expect(focus).toHaveBeenCalledOnce();
});

test('useFieldArray moves the row objects and their registrations, and says so until it has rendered', async () => {
  const { control, list } = await open();
  const [row, ref] = [control.valueAt('rows.1'), { name: 'rows.1.a', value: 2 }];
  control.register(ref, {});
  list.remove(0);
  expect([control.valueAt('rows.0') === row, control.refAt('rows.0.a') === ref]).toEqual([true, true]);
  expect([control.isList('rows'), control.isChangingList]).toEqual([true, true]);
  await expect.poll(() => control.isChangingList).toBe(false);
});

test('setValue reaches a list by its name among the lists, which a reset empties', async () => {
  const app = await open();
  app.form.reset();
  app.control.recallList('rows');
  app.form.setValue('rows', [{ a: 3 }]);
  await expect.poll(() => app.list.fields).toMatchObject([{ a: 3 }]);
});

test('setValue marks the rows of a list as dirty while dirtyFields counts as read', async () => {
  const { form, control } = await open();
  control.trackingDirtyFields(() => form.setValue('rows', [{ a: 1 }, { a: 3 }], { shouldDirty: true }));
  expect(form.getFieldState('rows.1.a').isDirty).toBe(true);
});

test('registering works isValid out only when asked to, and what is read of formState is known', async () => {
  const { control } = await open({ readsIsValid: true });
  const validate = vi.fn(() => 'No');
  control.register({ name: 'other', value: 1 }, { validate });
  await nextFrame();
  expect([validate.mock.calls.length, control.isRead('isValid'), control.isRead('isValidating')]).toEqual([
    0,
    true,
    false,
  ]);
  control.updateIsValid();
  await expect.poll(() => [validate.mock.calls.length, control.state.isValid]).toEqual([1, false]);
});

test('an event of ours becomes the state of the form', async () => {
  const { form, control } = await open();
  control.writeErrors([['rows.1.a', { type: 'x', message: 'No' }]]);
  control.markTouched('n');
  expect([form.getFieldState('rows.1.a').invalid, form.getFieldState('n').isTouched]).toEqual([true, true]);
  control.writeErrors([['rows.1.a']]);
  expect(control.state.errors).toEqual({});
});

// Steps that change no character on screen, and still change what the field stands for.
import { focusedField } from '@fieldwright/harness/focused-field';
import { mount } from '@fieldwright/harness/mount';
import { paste, press } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { expect, test, vi } from 'vitest';
import { CardCvcField, DateField, NumberField } from '../index.ts';

test("the app's value is no longer rounded once the person has pasted the same", async () => {
  const field = (props) => <NumberField label="N" defaultValue={72.5} {...props} />;
  const { input, render } = mount(field({}));
  input.focus();
  await press('ControlOrMeta+a');
  await paste('72.5');
  render(field({ maximumFractionDigits: 0 }));
  await expect.poll(() => descriptionOf(input)).toBe('This no longer fits the field. Enter it again');
  expect(input.value).toBe('72.5');
});

test("the app's default shows at the blur after an autosave of an empty field", async () => {
  const { input } = focusedField(DateField, { start: '2025-01-31', accept: (value) => value ?? '2000-01-01' });
  input.form.addEventListener('submit', (event) => event.preventDefault());
  await press('ControlOrMeta+a', 'Backspace');
  input.form.requestSubmit();
  await nextFrame();
  expect(input.value).toBe('');
  input.blur();
  await expect.poll(() => input.value).toBe('01/01/2000');
});

test('Escape leaves a text that new options have made valid to the next commit', async () => {
  const onChange = vi.fn();
  const field = (brand) => <CardCvcField label="Code" commit="blur" brand={brand} onChange={onChange} />;
  const { input, render } = mount(field('amex'));
  input.focus();
  await paste('012');
  await press('Enter');
  render(field(undefined));
  await press('Escape');
  input.blur();
  expect([input.value, onChange.mock.lastCall[0]]).toEqual(['012', '012']);
});

import { press } from '@fieldwright/harness/person';
import { descriptionOf } from '@fieldwright/harness/stage';
import { Button, Fieldset, TextField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';

test('a pending button keeps focus, width and name, and neither it nor Enter in a field submits', async () => {
  const onClick = vi.fn();
  const fields = (pending) => (
    <>
      <TextField label="Name" />
      <Button type="submit" pending={pending} onClick={onClick}>
        Save changes
      </Button>
    </>
  );
  const { form, input, submitted, update } = inForm(fields(false));
  const button = form.querySelector('button');
  const width = button.offsetWidth;
  button.focus();
  await press('Enter');
  update(fields(true));
  await press('Enter', 'Space');
  expect([button.offsetWidth, button.matches(':focus'), button.ariaDisabled]).toEqual([width, true, 'true']);
  expect(button).toHaveAccessibleName('Save changes');
  input.focus();
  await press('Enter');
  expect([onClick.mock.calls.length, submitted.mock.calls.length]).toEqual([1, 1]);
});

test('a button submits nothing unless it is asked to', () => {
  const { form, submitted } = inForm(<Button>Add</Button>);
  form.querySelector('button').click();
  expect(submitted).not.toHaveBeenCalled();
});

test('a fieldset names and describes its group, and a disabled one is not validated', () => {
  const { form, submitted } = inForm(
    <Fieldset legend="Address" description="Where it goes." error="Not found." disabled>
      <TextField label="Street" name="field" required />
    </Fieldset>,
  );
  const group = form.querySelector('fieldset');
  form.requestSubmit();
  expect(group).toHaveAccessibleName('Address');
  expect([descriptionOf(group), submitted.mock.calls]).toEqual(['Where it goes. Not found.', [[[]]]]);
});

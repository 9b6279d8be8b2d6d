import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { compose, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { TextArea } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

function focused(props) {
  const mounted = inForm(<Owner field={TextArea} name="field" start="" {...props} />);
  const area = mounted.form.querySelector('textarea');
  area.focus();
  return { ...mounted, area };
}

test('grows with its lines up to maxRows, and shrinks again', async () => {
  const { area } = focused({ rows: 2, maxRows: 4 });
  const two = area.offsetHeight;
  await type('a\nb\nc\n');
  const four = area.offsetHeight;
  expect(four).toBeGreaterThan(two);
  expect(area.scrollHeight - area.clientHeight).toBeLessThanOrEqual(1);
  await type('d\ne');
  // Firefox may scroll to the caret only when it next draws.
  await nextFrame();
  expect([area.offsetHeight, area.scrollTop > 0]).toEqual([four, true]);
  await press('ControlOrMeta+a', 'Backspace');
  expect(area.offsetHeight).toBe(two);
});

test('after a reset without focus, a render of the app leaves the caret where it is', async () => {
  const form = (description) => (
    <form>
      <TextArea label="Label" defaultValue="one two" description={description} />
    </form>
  );
  const { container, render } = mount(form('Before'));
  const area = container.querySelector('textarea');
  area.form.reset();
  await nextFrame();
  area.focus();
  area.setSelectionRange(3, 3);
  render(form('After'));
  expect(screenOf(area)).toBe('one| two');
});

test('the limit counts what a person sees, cuts nothing, and stops a submit', async () => {
  const { area, form, submitted, message } = focused({ maxLength: 3 });
  await paste('👨‍👩‍👧é');
  expect(descriptionOf(area)).toBe('1 character left');
  await type('xyz');
  expect([descriptionOf(area), heldIn(form)]).toEqual(['2 characters too many', '👨‍👩‍👧éxyz']);
  form.requestSubmit();
  await expect.poll(message).toMatch(/3 characters/);
  await press('Backspace', 'Backspace');
  form.requestSubmit();
  expect(submitted.mock.calls).toEqual([[['👨‍👩‍👧éx']]]);
});

test('takes a long paste with its line breaks, and undoes it in one step', async () => {
  const { form } = focused({ nullable: true, start: null });
  await paste('a line\r\n'.repeat(1000));
  expect(heldIn(form)).toBe('a line\n'.repeat(1000));
  await press('ControlOrMeta+z');
  expect(heldIn(form)).toBe(null);
});

test("edits in the middle of an owner's text that has Windows line breaks", async () => {
  const { area, form } = focused({ start: 'a\r\nb\r\nc' });
  area.setSelectionRange(0, 0);
  await press('ArrowDown', 'End');
  await compose('日本');
  expect([screenOf(area), heldIn(form)]).toEqual(['a\nb日本|\nc', 'a\nb日本\nc']);
});

import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { CurrencyField, NumberField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { editingCases, playSteps } from '../../../../input/src/editing-cases.test-kit.ts';

test.each(editingCases)('$id', async ({ id, steps, value, text, parent, start = null, ...options }) => {
  const field = options.currency ? { field: CurrencyField } : { field: NumberField, maximumFractionDigits: 6 };
  const { input, container } = mount(<Owner id={id} {...field} {...options} start={start} lag={parent && 60} />);
  input.focus();
  await playSteps(input, steps);
  if (text !== undefined) expect(input.value).toBe(text);
  input.blur();
  await nextFrame();

  if (value === 'refused') {
    expect([null, start]).toContain(heldIn(container));
    expect(descriptionOf(input)).not.toBe('');
  } else {
    await expect.poll(() => heldIn(container)).toBe(value);
    expect(descriptionOf(input)).toBe('');
  }
});

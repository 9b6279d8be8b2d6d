import { CurrencyField, NumberField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { editingCases, playSteps } from '../harness/editing-cases.ts';
import { descriptionOf, mount, nextFrame } from '../harness/mount.tsx';
import { heldIn, Owner } from '../harness/owner.tsx';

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

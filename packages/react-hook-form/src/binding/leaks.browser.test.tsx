import { openLedger } from '@fieldwright/harness/ledger';
import { mount } from '@fieldwright/harness/mount';
import { nextFrame } from '@fieldwright/harness/stage';
import { Checkbox, CurrencyField, TextField } from '@fieldwright/react';
import * as bound from '@fieldwright/react-hook-form';
import { required } from '@fieldwright/validators';
import { expect, test } from 'vitest';

function Plain() {
  return (
    <form>
      <CurrencyField name="total" label="Total" currency="USD" defaultValue={5} rules={[required()]} wheel />
      <TextField name="note" label="Note" />
      <Checkbox name="gift" label="Gift" />
    </form>
  );
}

function Bound() {
  const form = bound.useForm({ defaultValues: { total: 5 } });
  return (
    <bound.Form form={form} enterAdvances>
      <bound.CurrencyField name="total" label="Total" currency="USD" rules={[required()]} wheel />
    </bound.Form>
  );
}

// On a busy machine, this much work can outlast the usual limit, which is only there to end a hang.
const SLOW = { timeout: 180_000 };

test.each(Object.entries({ Plain, Bound }))(
  '%s: 1,000 mounts leave no listener and no node',
  SLOW,
  async (_, Fields) => {
    const { container, render } = mount(null);
    const [markup, stillAtWork] = [document.body.outerHTML, openLedger()];

    for (let cycle = 0; cycle < 1000; cycle++) {
      render(<Fields />);
      // Half go while they have focus, and so without a blur.
      if (cycle % 2) container.querySelector('input')!.focus();
      if (cycle === 1) expect(stillAtWork()).toContain('input');
      render(null);
    }
    await nextFrame();
    expect(stillAtWork()).toEqual([]);
    expect(document.body.outerHTML).toBe(markup);
  },
);

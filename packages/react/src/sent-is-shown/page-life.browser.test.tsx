import { enter } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Checkbox, CurrencyField, DateField, RadioGroup, SelectField, Slider, TextField } from '../index.ts';

describe('before hydration', () => {
  function served(field) {
    const tree = <form>{field}</form>;
    const container = stage(serverHtml(tree));
    const form = container.querySelector('form');
    const sent = [];
    form.addEventListener('submit', (event) => (event.preventDefault(), sent.push([...new FormData(form)])));
    function hydrate() {
      const root = hydrateRoot(container, tree);
      onTestFinished(() => root.unmount());
      return expect.poll(() => form.querySelector('[pattern], input:disabled, select:disabled')).toBeNull();
    }
    return { form, sent, hydrate };
  }
  const amount = (value) => <CurrencyField label="A" name="a" currency="USD" defaultValue={value} />;

  test.each([
    [100, '100'],
    [-1234.5, '-1234.5'],
    [null, ''],
  ])('an untouched field sends %s', (value, plain) => {
    const { form, sent } = served(amount(value));
    form.requestSubmit();
    expect(sent).toEqual([[['a', plain]]]);
  });

  test.each([
    [100, '250'],
    [100, ''],
    [null, '250'],
  ])('the browser stops %s that was changed to "%s", until the field can read it', async (value, text) => {
    const { form, sent, hydrate } = served(amount(value));
    await enter('A', text);
    form.requestSubmit();
    expect(sent).toEqual([]);
    await hydrate();
    form.requestSubmit();
    expect(sent).toEqual([[['a', text]]]);
  });

  test('a text field sends its text', async () => {
    const { form, sent } = served(<TextField label="A" name="a" defaultValue="old" />);
    await enter('A', 'new');
    form.requestSubmit();
    expect(sent).toEqual([[['a', 'new']]]);
  });

  test.each([
    ['Slider', <Slider key="f" label="A" name="a" step={10} defaultValue={15} />],
    ['SelectField', <SelectField key="f" label="A" name="a" options={[1]} defaultValue={15} />],
    ['RadioGroup', <RadioGroup key="f" label="A" name="a" options={[1]} defaultValue={15} />],
  ])('a %s that cannot hold its value takes no edit that would not be sent', async (_, field) => {
    const { form, hydrate } = served(field);
    expect([form.querySelector('input, select').disabled, [...new FormData(form)]]).toEqual([true, [['a', '15']]]);
    await hydrate();
  });
});

describe('after Back', () => {
  function App({ onState }) {
    const [state, setState] = useState({ tick: false, radio: 'a', select: 'a', text: 'old', date: null, amount: 100 });
    const bind = (name) => ({
      name,
      label: name,
      value: state[name],
      onChange: (value) => setState((all) => ({ ...all, [name]: value })),
    });
    onState(state);
    return (
      <form>
        <Checkbox {...bind('tick')} />
        <RadioGroup {...bind('radio')} options={['a', 'b']} />
        <SelectField {...bind('select')} options={['a', 'b']} />
        <TextField {...bind('text')} />
        <DateField {...bind('date')} />
        <CurrencyField {...bind('amount')} currency="USD" />
      </form>
    );
  }

  function pageOf(html) {
    const url = URL.createObjectURL(new Blob([`<!doctype html><meta charset="utf-8">${html}`], { type: 'text/html' }));
    onTestFinished(() => URL.revokeObjectURL(url));
    return url;
  }

  // A frame has no page cache of its own, so going back in it loads the page anew.
  test.each(['hydrates at once', 'hydrates after load', 'renders at once', 'renders after load'])(
    'screen, state and form data agree in a page that %s',
    async (kind) => {
      let state, root;
      const app = <App onState={(now) => (state = now)} />;
      const [hydrates, atOnce] = [kind.startsWith('hydrates'), kind.endsWith('at once')];
      const frame = stage('<iframe height="600"></iframe>').querySelector('iframe');
      frame.start = () => {
        const container = frame.contentDocument.querySelector('div');
        flushSync(() => (hydrates ? (root = hydrateRoot(container, app)) : (root = createRoot(container)).render(app)));
      };
      onTestFinished(() => root.unmount());
      const script = atOnce ? '<script>frameElement.start()</script>' : '';
      const url = pageOf(`<div>${hydrates ? serverHtml(app) : ''}</div>${script}`);
      async function load(navigate, starts = true) {
        await new Promise((loaded) => ((frame.onload = loaded), navigate()));
        await nextFrame();
        if (starts && !atOnce) frame.start();
        await nextFrame();
      }
      const controls = () => [...frame.contentDocument.querySelectorAll('input:not([type=hidden]), select')];

      await load(() => (frame.src = url));
      const [tick, radio, , select, text, date, amount] = controls();
      for (const [control, keys] of [
        [tick, ['Space']],
        [radio, ['ArrowDown']],
        [select, ['b']],
      ]) {
        control.focus();
        await press(...keys);
      }
      for (const [control, keys] of [
        [text, 'new'],
        [date, '1/31/2025'],
        [amount, '250'],
      ]) {
        control.focus();
        control.select();
        await type(keys);
      }
      amount.blur();
      expect(state).toEqual({ tick: true, radio: 'b', select: 'b', text: 'new', date: '2025-01-31', amount: 250 });
      await load(() => (frame.contentWindow.location.href = pageOf('elsewhere')), false);
      root.unmount();
      await load(() => frame.contentWindow.history.back());

      // Every browser restores the controls of the HTML, but not those with `autocomplete="off"`, as an amount has.
      if (hydrates) await expect.poll(() => state).toMatchObject({ tick: true, radio: 'b', select: 'b', text: 'new' });
      await vi.waitFor(() => {
        const [tick, , radio, ...others] = controls();
        const screen = [tick.checked, radio.checked ? 'b' : 'a', ...others.map(({ value }) => value)];
        const { date, amount, ...plain } = state;
        expect(screen).toEqual([...Object.values(plain), date ? '01/31/2025' : '', `$${amount}.00`]);
        const sent = Object.values(state).filter((value) => value !== false);
        expect([...new FormData(tick.form).values()]).toEqual(sent.map((value) => String(value ?? '')));
      });
    },
  );
});

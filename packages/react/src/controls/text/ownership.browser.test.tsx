import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { descriptionOf, nextFrame, stage } from '@fieldwright/harness/stage';
import { CurrencyField, DataField, FieldProvider, NumberField, PercentField, TextField } from '@fieldwright/react';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

function focused(node) {
  const mounted = mount(node);
  mounted.input.focus();
  return mounted;
}

describe('the draft belongs to the person', () => {
  test('a late echo leaves it alone, and any other value replaces it', async () => {
    const field = (value) => <NumberField label="A" value={value} />;
    const { input, render } = focused(field(null));
    await type('12.0');
    render(field(1));
    render(field(12));
    expect(screenOf(input)).toBe('12.0|');
    render(field(1));
    expect(input.value).toBe('1');
  });

  test('after commit the field shows what its owner holds', async () => {
    const { input } = focused(<Owner field={NumberField} accept={(value, held) => (value > 100 ? held : value)} />);
    await type('123');
    expect(input.value).toBe('123');
    input.blur();
    await expect.poll(() => input.value).toBe('12');
  });

  test('an owner that ignores null does not take unreadable text away', async () => {
    const { input } = focused(<Owner field={NumberField} accept={(value, held) => value ?? held} />);
    await type('1-2');
    input.blur();
    await nextFrame();
    expect([input.value, descriptionOf(input)]).toEqual(['1-2', 'Enter a number']);
  });

  test('Escape restores the last commit, and is left alone when there is nothing to restore', async () => {
    const used = [];
    const { input, container } = focused(
      <Owner field={NumberField} onKeyDown={(event) => event.key === 'Escape' && used.push(event.defaultPrevented)} />,
    );
    await type('1\n23');
    await press('Escape', 'Escape');
    expect([input.value, heldIn(container), used]).toEqual(['1', 1, [true, false]]);
  });

  test('an inline format does not disturb it, and editing has its own text', async () => {
    const hour = () => ({
      format: (value) => `${value}:00h`,
      editText: String,
      parse: (text) => ({ status: 'valid', value: Number(text) }),
    });
    const { input, render } = mount(<DataField label="A" format={hour()} defaultValue={10} />);
    expect(input.value).toBe('10:00h');
    input.select();
    await nextFrame();
    expect(screenOf(input)).toBe('[10]');
    await type('07');
    render(<DataField label="A" format={hour()} defaultValue={10} />);
    expect(screenOf(input)).toBe('07|');
    input.blur();
    expect(input.value).toBe('7:00h');
  });

  test('what was typed before hydration is kept', async () => {
    const onChange = vi.fn();
    const field = <CurrencyField label="A" currency="USD" onChange={onChange} />;
    const container = stage(serverHtml(field));
    const input = container.querySelector('input');
    input.focus();
    await type('1234');
    const root = hydrateRoot(container, field);
    onTestFinished(() => root.unmount());
    await expect.poll(() => screenOf(input)).toBe('$1,234|');
    expect(onChange.mock.lastCall[0]).toBe(1234);
  });
});

describe('values from the owner', () => {
  test('one out of range is shown with its error, never rewritten', async () => {
    const onChange = vi.fn();
    const { input } = focused(<NumberField label="A" value={99} max={10} outOfRange="clamp" onChange={onChange} />);
    input.blur();
    await nextFrame();
    expect([input.value, descriptionOf(input), onChange.mock.calls]).toEqual(['99', 'Enter 10 or less', []]);
  });

  test.each([NaN, Infinity])('%d shows as empty, with a warning', (value) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(mount(<NumberField label="A" value={value} />).input.value).toBe('');
    expect(warn.mock.lastCall[0]).toContain(String(value));
  });

  test('they carry no float noise', () => {
    expect(mount(<PercentField label="A" value={0.07} />).input.value).toBe('7%');
    expect(mount(<CurrencyField label="A" currency="USD" value={2.825} />).input.value).toBe('$2.83');
  });

  test("they follow the provider's locale, unless the field has its own", () => {
    const fields = (locale) => (
      <FieldProvider locale={locale}>
        <NumberField label="A" defaultValue={1234.5} />
        <NumberField label="B" defaultValue={1234.5} locale="en-US" />
      </FieldProvider>
    );
    const { container, render } = mount(fields('en-US'));
    render(fields('de-DE'));
    expect([...container.querySelectorAll('input')].map(({ value }) => value)).toEqual(['1.234,5', '1,234.5']);
  });
});

test.each([
  [false, ''],
  [true, null],
])('with nullable=%s, the clear button gives %j and leaves focus in the field', async (nullable, empty) => {
  const { input, container } = mount(<Owner field={TextField} start="text" nullable={nullable} clearable />);
  await userEvent.click(container.querySelector('button'));
  expect([heldIn(container), document.activeElement]).toEqual([empty, input]);
});

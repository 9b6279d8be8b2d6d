import { mount } from '@fieldwright/harness/mount';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { ComboboxField, DatePickerField } from '@fieldwright/react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { COUNTRIES } from '../listbox/listbox.test-kit.tsx';

const pageCss = () =>
  [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)).join('');

describe('in a closed shadow root', () => {
  function inShadow(field) {
    const host = stage();
    host.style.cssText = 'height:600px;padding-top:20px';
    const shadow = host.attachShadow({ mode: 'closed' });
    const root = createRoot(shadow);
    onTestFinished(() => root.unmount());
    flushSync(() =>
      root.render(
        <>
          <style>{pageCss()}</style>
          {field}
        </>,
      ),
    );

    /** No locator can see into the root, so this clicks the host at the element's place. */
    async function click(selector?: string) {
      const [outer, inner] = [host, selector ? shadow.querySelector(selector) : host].map((one) =>
        one.getBoundingClientRect(),
      );
      const position = { x: inner.left - outer.left + 8, y: inner.top - outer.top + 8 };
      await userEvent.click(host, { position, force: true });
      await nextFrame();
    }
    return { click, isOpen: () => !!shadow.querySelector('.fw-popup') };
  }

  test('an option can be clicked', async () => {
    const onChange = vi.fn();
    const { click } = inShadow(<ComboboxField label="Country" options={COUNTRIES} onChange={onChange} />);
    await click('input');
    await click('[role=option]');
    expect(onChange.mock.lastCall?.[0]).toBe('at');
  });

  test('a day can be clicked, and a click beside the field closes the calendar', async () => {
    const onChange = vi.fn();
    const { click, isOpen } = inShadow(<DatePickerField label="Day" defaultValue="2025-03-04" onChange={onChange} />);
    await click('.fw-calendar-button');
    await click('[data-date="2025-03-19"]');
    expect(onChange.mock.lastCall?.[0]).toBe('2025-03-19');
    await click('.fw-calendar-button');
    expect(isOpen()).toBe(true);
    await click();
    expect(isOpen()).toBe(false);
  });
});

test('a calendar in an iframe closes on a click outside the frame, and leaves focus there', async () => {
  const page = stage('<input aria-label="Outside"><iframe title="Form" height="500"></iframe>');
  const { body } = page.querySelector('iframe').contentDocument;
  mount(createPortal(<DatePickerField label="Day" />, body));
  body.querySelector<HTMLElement>('.fw-calendar-button').click();
  await expect.poll(() => body.ownerDocument.activeElement.matches('.fw-day')).toBe(true);
  await userEvent.click(page.querySelector('input'));
  // A poll that fails prints its value. For another frame's element that reads React's props, of which React 18 warns.
  await expect.poll(() => body.querySelectorAll('.fw-popup').length).toBe(0);
  expect(document.activeElement).toBe(page.querySelector('input'));
});

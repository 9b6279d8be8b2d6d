import { byId, trail } from '@fieldwright/harness/focus';
import { mount } from '@fieldwright/harness/mount';
import { SkipLink } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { expect, test } from 'vitest';

test.each([
  [undefined, 'main'],
  ['#results', 'results'],
])('with href %s it appears on focus, and moves focus to its target', async (href, target) => {
  mount(
    <>
      <button id="start" />
      <SkipLink id="skip" href={href} />
      <button />
      <main>
        <h1 id="results">Results</h1>
        <button id="first" />
      </main>
    </>,
  );
  const address = location.href;
  expect(byId('skip').offsetWidth).toBe(1);
  byId('start').focus();
  expect(await trail('Tab')).toBe('skip');
  expect(byId('skip').offsetWidth).toBeGreaterThan(100);
  expect(await trail('Enter', 'Tab')).toBe(`${target} first`);
  expect([location.href, document.querySelector('main[tabindex],h1[tabindex]')]).toEqual([address, null]);
});

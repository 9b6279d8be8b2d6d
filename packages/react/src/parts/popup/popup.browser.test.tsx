import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ComboboxField, countryOptions } from '@fieldwright/react';
import * as Dialog from '@radix-ui/react-dialog';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { rows } from '../listbox/listbox.test-kit.tsx';

const field = <ComboboxField aria-label="Country" options={countryOptions()} />;
const input = () => document.querySelector<HTMLInputElement>('[role=combobox]');
const rectOf = (selector) => document.querySelector(selector).getBoundingClientRect();

async function open() {
  input().focus();
  await press('ArrowDown');
  await nextFrame();
}

/** Where the popup is, to its box and to the screen. */
function placement() {
  const [popup, box] = [rectOf('.fw-popup'), rectOf('.fw-box')];
  const { offsetTop, height, width } = visualViewport;
  const corner = document.elementFromPoint(popup.left + 10, popup.bottom - 10);
  return {
    side: Math.abs(popup.top - box.bottom) < 6 ? 'below' : Math.abs(popup.bottom - box.top) < 6 ? 'above' : 'apart',
    edge: ['left', 'right'].filter((edge) => Math.abs(popup[edge] - box[edge]) < 1).join(),
    whole: popup.top >= offsetTop && popup.bottom <= offsetTop + height && popup.left >= 0 && popup.right <= width,
    onTop: !!corner?.closest('.fw-popup'),
  };
}
const isPlaced = (side, edge = 'left,right') =>
  expect.poll(placement).toEqual({ side, edge, whole: true, onTop: true });

describe.each(['CSS anchors', 'a script'])('placed by %s', (way) => {
  async function at(style, dir?: string) {
    if (way === 'a script') {
      const supports = vi.spyOn(CSS, 'supports').mockReturnValue(false);
      onTestFinished(() => supports.mockRestore());
    }
    // A clipping, transformed ancestor would hold any popup that is not in the top layer.
    const trap = { position: 'fixed', inset: 'auto', width: 240, height: 44, overflow: 'hidden', translate: '0 0' };
    const { container } = mount(
      <div dir={dir} style={{ ...trap, ...style }}>
        {field}
      </div>,
    );
    await open();
    return container.firstChild;
  }

  test('it stands under its box, unclipped, and follows it', async () => {
    const around = await at({ top: 10, left: 10 });
    await isPlaced('below');
    around.style.top = '40px';
    await isPlaced('below');
  });

  test('it is not seen while its box is scrolled out of sight', async () => {
    const around = await at({ top: 100, left: 10, paddingBottom: 0 });
    await isPlaced('below');
    around.append(Object.assign(document.createElement('div'), { style: 'height: 200px' }));
    around.scrollTop = 60;
    await expect.poll(() => placement().onTop).toBe(false);
  });

  test('it flips at the foot of the screen', async () => {
    await at({ bottom: 10, left: 10 });
    await isPlaced('above');
  });

  test.each(['ltr', 'rtl'])('beside a narrow box it starts where the lines do, on a page that runs %s', async (dir) => {
    document.dir = dir;
    onTestFinished(() => document.documentElement.removeAttribute('dir'));
    await at({ top: 10, left: 150, width: 100 }, 'rtl');
    await isPlaced('below', 'right');
  });

  test('it stays on the screen in a corner', async () => {
    await at({ bottom: 0, right: 4, width: 100 });
    await isPlaced('above', 'right');
  });

  test('it shrinks to what a touch keyboard leaves', async () => {
    await at({ top: 60, left: 10 });
    const height = vi.spyOn(visualViewport, 'height', 'get').mockReturnValue(220);
    onTestFinished(() => height.mockRestore());
    visualViewport.dispatchEvent(new Event('resize'));
    await isPlaced('below');
  });
});

describe.each([
  [
    'native',
    () =>
      mount(<dialog>{field}</dialog>)
        .container.querySelector('dialog')
        .showModal(),
  ],
  [
    'Radix',
    () =>
      mount(
        <Dialog.Root defaultOpen>
          <Dialog.Portal>
            <Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', top: 0, overflow: 'hidden' }}>
              <Dialog.Title>Address</Dialog.Title>
              {field}
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>,
      ),
  ],
])('in a %s dialog', (_, show) => {
  const isOpen = () => !!document.querySelector('dialog[open], [role=dialog]');

  test('Choosing 5: a click picks, and Escape closes the list and not the dialog', async () => {
    show();
    await expect.poll(input).not.toBeNull();
    await open();
    await type('germ');
    await page.getByRole('option', { name: 'Germany' }).click();
    expect([input().value, isOpen()]).toEqual(['Germany', true]);
    await press('ArrowDown', 'Escape');
    await nextFrame();
    expect([rows(), isOpen()]).toEqual([[], true]);
    await press('Escape');
    await expect.poll(isOpen).toBe(false);
  });
});

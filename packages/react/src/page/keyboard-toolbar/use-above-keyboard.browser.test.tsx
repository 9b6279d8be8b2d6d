import { mount } from '@fieldwright/harness/mount';
import { useAboveKeyboard } from '@fieldwright/react';
import { expect, onTestFinished, test, vi } from 'vitest';

function Page({ position }: { position: 'fixed' | 'sticky' }) {
  return (
    <div>
      <input aria-label="Amount" style={{ display: 'block', margin: '360px 0 2000px' }} />
      <footer ref={useAboveKeyboard()} style={{ position, bottom: 0, height: 50 }}>
        <button>Pay</button>
      </footer>
    </div>
  );
}

function resizeViewport(sizes: { height: number; scale?: number }): void {
  for (const [name, size] of Object.entries(sizes)) {
    const spy = vi.spyOn(visualViewport, name as 'height', 'get').mockReturnValue(size);
    onTestFinished(() => spy.mockRestore());
  }
  visualViewport.dispatchEvent(new Event('resize'));
}

test.each(['fixed', 'sticky'] as const)(
  'a %s bar stays above the keyboard, and the field above the bar',
  (position) => {
    const { container, input } = mount(<Page position={position} />);
    const bar = () => container.querySelector('footer').getBoundingClientRect();
    input.focus();
    resizeViewport({ height: 400 });
    expect(bar().bottom).toBeCloseTo(400);
    expect(input.getBoundingClientRect().bottom).toBeLessThan(bar().top);
    resizeViewport({ height: innerHeight });
    expect(bar().bottom).toBeCloseTo(innerHeight);
    resizeViewport({ height: innerHeight / 2, scale: 2 });
    expect(bar().bottom).toBeCloseTo(innerHeight);
  },
);

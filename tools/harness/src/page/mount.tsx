import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { stage } from './stage.ts';

/** Renders in StrictMode and without `act`, so that React schedules its work as it does in an app. */
export function mount(node: ReactNode) {
  const container = stage();
  const root = createRoot(container);
  const render = (next: ReactNode) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  onTestFinished(() => root.unmount());
  render(node);
  return { container, render, input: container.querySelector('input')! };
}

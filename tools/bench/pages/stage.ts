import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('main')));

export const render = (node: ReactNode): void => flushSync(() => root.render(node));

export const firstInput = (): HTMLInputElement => document.querySelector('input:not([type=hidden], [aria-hidden])')!;

/** What every page of fields can be asked. */
export const stage = {
  clear: () => render(null),
  focus: () => firstInput().focus(),
  blur: () => firstInput().blur(),
};

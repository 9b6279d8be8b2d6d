import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, vi } from 'vitest';

/** What a server sends. React 18 warns of our layout effects here, which are plain effects where there is no document. */
export function serverHtml(node: ReactNode): string {
  const errors = vi.mocked(console.error).mockImplementation(() => {});
  const html = renderToString(node);
  const others = errors.mock.calls.filter(([message]) => !String(message).includes('useLayoutEffect does nothing'));
  errors.mockReset();
  expect(others).toEqual([]);
  return html;
}

import type { ReactNode } from 'react';

/** A line icon on a 16-unit grid, in the colour of the text. */
export function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg className="fw-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

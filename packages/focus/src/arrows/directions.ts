/** A way across the screen. */
export type Direction = 'up' | 'down' | 'left' | 'right';

const ARROWS: Record<string, Direction> = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right' };

export const directionOf = (key: string): Direction | undefined => ARROWS[key];

/** Marks the root of `spatialFocus`. */
export const SPATIAL = 'data-focus-spatial';

/** Marks a region in which Up and Down move focus. Fieldwright's fields look for it, and do not step their value there. */
export const VERTICAL = 'data-focus-vertical';

import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';

/** The error of a field whose `min` is above its `max`. Both are given as the field writes them. */
export const boundsCrossed = (min: string, max: string): Issue =>
  issue('bounds-crossed', 'Nothing can be entered: the minimum, {min}, is past the maximum, {max}', { min, max });

import type { themes } from '@fieldwright/tokens';

/** A colour that every theme has. */
export type Color = keyof typeof themes.light;

const surfaces: Color[] = ['colorCanvas', 'colorSurface', 'colorSurfaceMuted'];
const boxes: Color[] = [...surfaces, 'colorAccentSubtle'];

/** The grounds that each colour may stand on as text, where WCAG 2.2 AA asks for 4.5 to 1. */
const text: [Color, Color[]][] = [
  ['colorText', [...boxes, 'colorSurfaceHover', 'colorDangerSubtle']],
  ['colorTextMuted', [...boxes, 'colorSurfaceHover']],
  ['colorTextSubtle', surfaces],
  ['colorAccent', [...boxes, 'colorSurfaceHover', 'colorDangerSubtle']],
  ['colorAccentHover', surfaces],
  ['colorDanger', [...boxes, 'colorDangerSubtle']],
  ['colorDangerHover', [...surfaces, 'colorDangerSubtle']],
  ['colorWarning', surfaces],
  ['colorSuccess', boxes],
  ['colorOnAccent', ['colorAccent', 'colorAccentHover', 'colorDanger', 'colorDangerHover', 'colorTextMuted']],
];

/** The same for a colour that only draws edges, where it asks for 3 to 1. */
const edges: [Color, Color[]][] = [['colorBorderStrong', [...boxes, 'colorSurfaceHover']]];

/** Dividers and what is disabled, of which WCAG asks no contrast. */
export const exempt: Color[] = ['colorBorder', 'colorTextDisabled'];

const needing = (least: number, list: typeof text) =>
  list.flatMap(([ink, grounds]) => grounds.map((ground) => ({ ink, ground, least })));

/** Every pair of colours that may meet, with the least contrast that it must have. */
export const pairs = [...needing(4.5, text), ...needing(3, edges)];

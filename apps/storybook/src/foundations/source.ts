import brand from '../../../../packages/tokens/src/brand.json';
import compact from '../../../../packages/tokens/src/compact.json';
import components from '../../../../packages/tokens/src/components.json';
import palette from '../../../../packages/tokens/src/palette.json';
import scales from '../../../../packages/tokens/src/scales.json';
import light from '../../../../packages/tokens/src/themes/light.json';

/** A token as its source file has it. */
export interface Token {
  /** Its CSS variable. */
  name: string;
  /** Its key in `tokens`, `vars` and `themes`. */
  key: string;
  /** Its value, or the token that it refers to. */
  value: string;
  description?: string;
}

type Value = string | number | unknown[] | { hex: string } | { value: number; unit: string };

function write(value: Value): string {
  if (typeof value !== 'object') return String(value).replace(/[{}]/g, '');
  if (Array.isArray(value)) return value.join(', ');
  return 'hex' in value ? value.hex : `${value.value}${value.unit}`;
}

function flatten(node: object, path: string[] = []): Token[] {
  if (!('$value' in node)) {
    return Object.entries(node).flatMap(([key, child]) => (key.startsWith('$') ? [] : flatten(child, [...path, key])));
  }
  const { $value, $description } = node as { $value: Value; $description?: string };
  const name = path.join('-');
  const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return [{ name: `--fw-${name}`, key, value: write($value), description: $description }];
}

const all = [palette, brand, light, scales, components].flatMap((file) => flatten(file));

/** The tokens whose names start with any of these. */
export const tokensIn = (...groups: string[]): Token[] =>
  all.filter(({ name }) => groups.some((group) => name.startsWith(`--fw-${group}`)));

export const compactTokens = flatten(compact);

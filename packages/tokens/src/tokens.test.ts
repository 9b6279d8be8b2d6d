import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { themes, tokens, vars } from '../dist/index.js';

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');

function flatten(node, path = [], inherited = undefined) {
  const type = node.$type ?? inherited;
  if ('$value' in node) return [{ name: path.join('.'), type, value: node.$value }];
  return Object.keys(node).flatMap((key) => (key.startsWith('$') ? [] : flatten(node[key], [...path, key], type)));
}

const source = (file) => flatten(JSON.parse(read(`${file}.json`)));
const all = readdirSync(import.meta.dirname, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => flatten(JSON.parse(read(file))));
const referenceOf = ({ value }) => /^\{(.+)\}$/.exec(typeof value === 'string' ? value : '')?.[1];

describe('the source', () => {
  const measure =
    (...units) =>
    ({ value, unit }) =>
      Number.isFinite(value) && units.includes(unit);
  const byte = (part) => (part * 255).toFixed();
  const forms = {
    color: ({ colorSpace, components, hex }) =>
      colorSpace === 'srgb' &&
      hex === `#${components.map((part) => Number(byte(part)).toString(16).padStart(2, '0')).join('')}`,
    dimension: measure('px', 'rem'),
    duration: measure('ms', 's'),
    cubicBezier: (points) => points.length === 4 && points.every(Number.isFinite),
    fontFamily: (names) => names.every((name) => typeof name === 'string'),
    fontWeight: (weight) => weight >= 1 && weight <= 1000,
    number: Number.isFinite,
  };

  test('holds values in the forms of DTCG 2025.10, or references to tokens of the same type', () => {
    const isValid = (token) =>
      referenceOf(token)
        ? all.some(({ name, type }) => name === referenceOf(token) && type === token.type)
        : forms[token.type](token.value);
    expect(all.filter((token) => !isValid(token))).toEqual([]);
  });

  test.each([
    ['brand', /^palette\./],
    ['components', /^color\./],
    ...Object.keys(themes).map((name) => [`themes/${name}`, /^(palette|brand)\./]),
  ])('takes the colours of %s from the layer below', (file, below) => {
    const colors = source(file).filter(({ type }) => type === 'color');
    expect(colors).not.toEqual([]);
    for (const token of colors) expect(referenceOf(token), token.name).toMatch(below);
  });

  test('gives every theme every colour, so that none shows through from the theme around it', () => {
    for (const theme of Object.values(themes)) expect(Object.keys(theme)).toEqual(Object.keys(themes.light));
  });
});

describe('the constants', () => {
  test('give a token as a value and as a variable', () => {
    expect(tokens).toMatchObject({ space4: '1rem', motionDuration: '120ms', controlColorBackground: '#ffffff' });
    expect(vars.colorAccent).toBe('var(--fw-color-accent)');
    expect(Object.keys(vars)).toEqual(Object.keys(tokens));
  });
});

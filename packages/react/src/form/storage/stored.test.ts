import { email, maxLength, min, number, object, required, trim } from '@fieldwright/validators';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accept } from './accept.ts';
import { seal, unseal } from './stored.ts';

const RUNS = { seed: 1, numRuns: 400 };

/** Stored text as a crash, another version or another script may have left it. */
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.json(),
  fc.jsonValue().map(seal),
  fc.record({ version: fc.jsonValue({ maxDepth: 0 }), value: fc.jsonValue() }).map((data) => JSON.stringify(data)),
  fc
    .tuple(fc.jsonValue().map(seal), fc.nat(40), fc.nat(3), fc.constantFrom('', '"', '{', ']', ',', '1e999'))
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut)),
);

test('whatever JSON carries comes out of its envelope unchanged', () => {
  fc.assert(
    fc.property(fc.json(), (json) => JSON.stringify(unseal(seal(JSON.parse(json)))) === json),
    RUNS,
  );
});

test.each(['3.16411247375451e999287', '{"rows":[-1e999]}'])('%s overflows, so it counts as corrupt', (value) => {
  expect(unseal(`{"version":1,"value":${value}}`)).toBeUndefined();
});

test.each([
  ['no validator', [], 0, (value) => value === null || Number.isFinite(value)],
  ['no validator', [], ['a'], Array.isArray],
  ['rules for a text', [trim(), maxLength(5)], '', (value) => value === null || value === value.trim()],
  ['rules for a number', [required(), number(), min(0)], 0, (value) => typeof value === 'number' && value >= 0],
  ['rules for a record', object({ to: [required(), email()] }), { to: '' }, (value) => value.to.includes('@')],
])('with %s, any stored text gives nothing or a value like the fallback', (_, judge, fallback, fits) => {
  const property = fc.property(anyText, (text) => {
    const value = accept(unseal(text), judge, fallback);
    expect(value === undefined || fits(value), text).toBe(true);
  });
  fc.assert(property, RUNS);
});

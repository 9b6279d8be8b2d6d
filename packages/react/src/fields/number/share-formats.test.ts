import { numberFormat } from '@fieldwright/formatters';
import { expect, test } from 'vitest';
import { shareFormats } from './share-formats.ts';

test('the same options share a format, and others do not', () => {
  const formatOf = shareFormats(numberFormat);
  const capped = formatOf({ max: 5 });
  expect(formatOf({ min: undefined }).parse('6').status).toBe('valid');
  expect(formatOf({ max: 5 })).toBe(capped);
  expect(formatOf({ max: 6 }).parse('6').status).toBe('valid');
});

test('an old format is let go', () => {
  const formatOf = shareFormats(numberFormat);
  const first = formatOf({ max: 0 });
  for (let max = 1; max < 100; max++) formatOf({ max });
  expect(formatOf({ max: 0 })).not.toBe(first);
});

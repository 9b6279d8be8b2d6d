import { expect, test } from 'vitest';
import { hexColorFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const format = hexColorFormat();

test.each([
  ['＃ＦＡ８', '#ffaa88', '#ffaa88'],
  ['FF AA 88', '#ffaa88', '#ffaa88'],
  ['#fa8c', 'incomplete: color-length', '#ffaa88cc'],
  ['#ffaa88cc', 'invalid: color-length', '#ffaa88cc'],
  ['#fff 000', 'invalid: not-allowed', 'invalid: not-allowed'],
  ['#fff#000', 'invalid: not-allowed', 'invalid: not-allowed'],
])('%j is %s, and with alpha %s', (text, plain, withAlpha) => {
  expect([format, hexColorFormat({ alpha: true })].map((each) => outcomeOf(each, text))).toEqual([plain, withAlpha]);
});

test.each([
  ['|', '#', '#|', []],
  ['|', '#ffa', '#ffa|', []],
  ['|', 'FFAA88', '#ffaa88|', []],
  ['|#aa', 'f', '#f|aa', []],
  ['#f|', 'Backspace', '|', []],
  ['#12|', { paste: '#fa8' }, '#fa8|', []],
  ['#fff|', ' ', '#fff|', ['not-allowed']],
  ['#12|', '#', '#12|', ['not-allowed']],
  ['|', { paste: '#ffaa88cc' }, '|', ['color-length']],
])('%s, then %j, is %s', (from, action, screen, refusals) => {
  expect(play(format, from, action)).toMatchObject({ screen, refusals });
});

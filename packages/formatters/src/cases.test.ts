import { expect, test } from 'vitest';
import * as main from './index.ts';
import * as phone from './phone.ts';
import { casesOf, outcomeOf, play } from './screen.test-kit.ts';

const formatters = { ...main, ...phone };
const cases = casesOf('other-formats');

test.each(cases)('$format $options reads $text', ({ format, options, text, shown, code, ...expected }) => {
  const made = formatters[format](options);
  const result = made.parse(text);
  expect(result).toMatchObject({ ...expected, ...(code && { issue: { code } }) });
  if (shown !== undefined) expect(made.format(result.value)).toBe(shown);
});

test.each(cases)('$format $options gives no other value when $text is entered', ({ format, options, text }) => {
  const made = formatters[format](options);
  for (const action of [text, { paste: text }]) {
    const { draft, read, refusals } = play(made, '|', action);
    if (!refusals.length && made.parse(draft.text).status === 'valid') expect(read).toBe(outcomeOf(made, text));
    else if (typeof action !== 'string') expect(made.parse(text).status).not.toBe('valid');
  }
});

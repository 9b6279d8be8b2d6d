import { focusedField } from '@fieldwright/harness/focused-field';
import { compose, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { PatternField } from '@fieldwright/react';
import { expect, test } from 'vitest';

const pattern = '+1 (###) ###-####';

test.each(['2125550123', '12125550123', '+1 212 555 0123'])(
  '%s is the same number typed, pasted or composed',
  async (text) => {
    const { input, held } = focusedField(PatternField, { pattern });
    for (const enter of [type, paste, compose]) {
      await enter(text);
      expect([screenOf(input), await held()]).toEqual(['+1 (212) 555-0123|', '2125550123']);
      await press('ControlOrMeta+a', 'Backspace');
    }
  },
);

test.each(['ltr', 'rtl'])('on an %s page the guide starts where the text ends, and is no part of it', async (dir) => {
  const { container, input, held } = focusedField(PatternField, { pattern, guide: true }, dir);
  const guide = container.querySelector('.fw-guide')!;
  expect([input.value, guide.textContent]).toEqual(['', '+1 (___) ___-____']);
  await type('21');
  expect([await held(), input.value, guide.textContent]).toEqual([null, '+1 (21', '_) ___-____']);

  const rest = document.createRange();
  rest.selectNodeContents(guide);
  const pen = document.createElement('canvas').getContext('2d')!;
  const { fontSize, fontFamily, textAlign } = getComputedStyle(input);
  pen.font = `${fontSize} ${fontFamily}`;
  const offset = rest.getBoundingClientRect().left - input.getBoundingClientRect().left;
  expect([textAlign, Math.abs(offset - pen.measureText(input.value).width) < 2]).toEqual(['start', true]);
});

test('a key that does not fit goes in with its message, and the layout returns once it is gone', async () => {
  const { input, held, said } = focusedField(PatternField, { pattern: ['##-##', '###-###'] });
  await type('12x34');
  expect([screenOf(input), await held(), await said()]).toEqual(['12x34|', null, '“x” cannot be used here']);
  await press('ArrowLeft', 'ArrowLeft', 'Backspace');
  expect([screenOf(input), await held(), await said()]).toEqual(['12|-34', '1234', '']);
});

test('under invalidKeys="refuse" such a key is refused aloud, and the pattern is no attribute', async () => {
  const { input, said } = focusedField(PatternField, { pattern: ['##-##', '###-###'], invalidKeys: 'refuse' });
  await type('12x345');
  expect([screenOf(input), await said()]).toEqual(['123-45|', '“x” cannot be used here']);
  expect([input.hasAttribute('pattern'), input.inputMode]).toEqual([false, 'numeric']);
});

import { defineFormat, type ParseResult } from '@fieldwright/formatters';

const DURATION = /^(?:(\d{1,4}) *h)? *(?:(\d{1,6}) *m)?$/i;
const UNFINISHED = /^(?:\d{1,4} *h)? *\d{1,6}$/i;

function format(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return hours && rest ? `${hours}h ${rest}m` : hours ? `${hours}h` : `${rest}m`;
}

function parse(text: string): ParseResult<number> {
  const found = DURATION.exec(text.trim());
  const minutes = Number(found?.[1] ?? 0) * 60 + Number(found?.[2] ?? 0);
  if (found && minutes < 10_000 * 60) return { status: 'valid', value: minutes };
  // `90` could be hours or minutes, so it waits for its unit.
  return UNFINISHED.test(text.trim())
    ? { status: 'incomplete', issue: { code: 'missing-unit', message: 'Add h for hours or m for minutes' } }
    : { status: 'invalid', issue: { code: 'not-a-duration', message: 'Enter a duration, such as 1h 30m' } };
}

/** A length of time under 10,000 hours, held in minutes. */
export const durationFormat = defineFormat<number>({
  format,
  parse,
  // There is no `allow`: refusing the `/` of `1/2h` would leave `12h`. Any key goes in, and `parse` says what is wrong.
  step({ text }, direction, large) {
    const read = parse(text.trim() || '0m');
    if (read.status !== 'valid') return undefined;
    const next = format(Math.max(0, read.value + direction * (large ? 60 : 15)));
    return { text: next, start: next.length, end: next.length };
  },
  hints: { placeholder: '1h 30m', autoCapitalize: 'none', spellCheck: false },
});

import { dateFormat, timeFormat } from '@fieldwright/formatters';
import { press, type } from '@fieldwright/harness/person';
import type { Sample } from './samples.test-kit.ts';

/** What the model test needs to know of a field with two text inputs. It uses none of the field's own code. */
export interface TwoInputs {
  /** What each text means, if anything. */
  readParts(texts: string[], props: object): (string | undefined)[];
  /** The value of both, even if it is out of bounds. */
  read(parts: (string | undefined)[]): unknown;
  allows(value: never, props: object): boolean;
  /** Whether a text has its value only once it is committed. */
  isUnfinished(text: string): boolean;
  plainText(value: never): string;
  /** What a person may enter into each input, good or bad. */
  texts: [string[], string[]];
  /** Texts that fill both. */
  pastes: string[];
}

const [dates, times] = [dateFormat(), timeFormat()];
const isUnfinished = (text) =>
  [dates, times].some((format) => format.parse(text).value && !format.parseDraft(text).value);

const enterBoth = (first: string, second: string) => async () => {
  await type(first);
  await press('Tab');
  await type(second);
};

export const dateRange: Sample = {
  enter: enterBoth('1/5/2025', '1/9/2025'),
  value: { start: '2025-01-05', end: '2025-01-09' },
  plain: '2025-01-05/2025-01-09',
  sent: (data) => [data.get('field.start'), data.get('field.end')].filter(Boolean).join('/') || null,
  others: [
    { start: '2000-01-01', end: '2000-01-01' },
    { start: '2024-03-04', end: '2025-03-04' },
  ],
  changes: [{ min: '2025-01-06' }, { max: '2025-01-31' }],
  twoInputs: {
    readParts: (texts) => texts.map((text) => dates.parse(text).value),
    read: ([start, end]) => (start && end && start <= end ? { start, end } : undefined),
    allows: ({ start, end }, { min = start, max = end }) => start >= min && end <= max,
    isUnfinished,
    plainText: ({ start, end }) => `${start}/${end}`,
    texts: [
      ['1/7/2025', '1/2/25', '2/30/2025'],
      ['2/7/2025', '1/1/2024', '1/20/25', '1/'],
    ],
    pastes: ['1/6/2025 – 1/8/2025', '2025-03-01/2025-02-01'],
  },
};

/** India has had one offset since 1945, so the model needs no table of zones. */
export const dateTime: Sample = {
  props: { timeZone: 'Asia/Kolkata' },
  enter: enterBoth('1/31/2025', '930p'),
  value: '2025-01-31T21:30:00+05:30',
  plain: '2025-01-31T21:30:00+05:30',
  others: ['2000-01-01T00:00:00+05:30', '2025-03-04T09:05:00+05:30'],
  changes: [{ hour12: false }, { min: '2025-01-31T17:00:00Z' }],
  twoInputs: {
    readParts: ([date, time], { hour12 }) => [dates.parse(date).value, timeFormat({ hour12 }).parse(time).value],
    read: ([day, clock]) => (day && clock ? `${day}T${clock}:00+05:30` : undefined),
    allows: (value, { min = value }) => Date.parse(value) >= Date.parse(min),
    isUnfinished,
    plainText: (value) => value,
    texts: [
      ['2/7/2025', '1/2/25', '2/30/2025'],
      ['11:15 pm', '9:30', '25:00'],
    ],
    pastes: ['2025-02-01T20:00:00Z', '1/31/2025 10:45 PM'],
  },
};

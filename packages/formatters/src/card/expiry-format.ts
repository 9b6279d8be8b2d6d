import { checkOption } from '../format/check-option.ts';
import { defineFormat } from '../format/define-format.ts';
import { editWithFlags } from '../format/flag-keys.ts';
import type { EditableFormat, ParseResult } from '../format/format.ts';
import { incomplete, invalid, issue } from '../format/result.ts';
import { expiryRules } from './expiry-edit.ts';
import { notAnExpiry, splitExpiry, tidyExpiry } from './expiry-text.ts';

/** Options of `cardExpiryFormat`. */
export interface CardExpiryFormatOptions {
  /** The earliest month that has not expired, such as `'2030-03'`. Default: this month, by the device's clock. */
  min?: string;
}

const YEAR_AND_MONTH = /^(\d{4})-(0[1-9]|1[0-2])$/;

/**
 * A card's expiry date, shown as `03/30`, with the value `'2030-03'`. After the end of that month, the issue is
 * `expired`.
 */
export function cardExpiryFormat({ min }: CardExpiryFormatOptions = {}): EditableFormat<string> {
  checkOption(min === undefined || YEAR_AND_MONTH.test(min), 'min', 'be a year and month such as 2030-03');
  const format = defineFormat<string>({
    format: (value) =>
      String(value).replace(YEAR_AND_MONTH, (_, year: string, month: string) => `${month}/${year.replace(/^20/, '')}`),
    parse: (text) => read(text, min ?? thisMonth()),
    hints: { inputMode: 'numeric', autoComplete: 'cc-exp', spellCheck: false, dir: 'ltr', placeholder: 'MM/YY' },
  });
  const rules = expiryRules(format.parse);
  return { ...format, edit: (draft, change) => editWithFlags(draft, change, rules) };
}

function read(text: string, min: string): ParseResult<string> {
  const tidy = tidyExpiry(text);
  if (typeof tidy !== 'string') return invalid(tidy);
  if (!tidy) return { status: 'empty' };
  const parts = splitExpiry(tidy);
  if (!parts) return invalid(notAnExpiry());

  const { month, year = '' } = parts;
  if (month === '00' || Number(month) > 12) return invalid(issue('expiry-month', 'Enter a month from 01 to 12'));
  if (/^(?!20)\d{3}/.test(year)) return invalid(issue('expiry-year', 'Check the year'));
  if (!Number(month) || (year.length !== 2 && year.length !== 4)) return incomplete(notAnExpiry());

  const value = `20${year.slice(-2)}-${month.padStart(2, '0')}`;
  if (value >= min) return { status: 'valid', value };
  // 03/20 is on the way to 03/2030.
  return (year === '20' ? incomplete : invalid)(
    issue('expired', 'This card has expired. Check the date or use another'),
  );
}

function thisMonth(): string {
  const now = new Date();
  return `${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, '0')}`;
}

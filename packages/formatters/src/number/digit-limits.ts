import type { Issue } from '../format/format.ts';
import { tooLong } from '../format/result.ts';
import { isSettled } from './content.ts';
import { tooManyDecimals, tooManyDigits } from './issues.ts';
import { MOST_DIGITS } from './read.ts';
import { scan } from './scan.ts';
import type { Settings } from './settings.ts';
import { digitsIn } from './signs.ts';

/**
 * The limit that content breaks with its newest digit. Content that cannot be read breaks none.
 * `asTyped`: its separators are as typed, so even the decimal sign of `1.234` may turn out to be a group sign.
 */
export function brokenLimit(content: string, asTyped: boolean, settings: Settings): Issue | undefined {
  const { maxFraction, decimalKey, options } = settings;
  let [whole = '', fraction = ''] = content.split(decimalKey);
  if (asTyped || !isSettled(content, settings)) {
    const read = scan(content.trim(), settings);
    if ('issue' in read || read.hasEnding) return undefined;
    // `1,23` may be on its way to `1,234`, however few fraction digits the field takes.
    const mayBecomeGroup = read.unsettled && !read.written.includes(decimalKey);
    [whole, fraction] = [read.whole, mayBecomeGroup ? '' : read.fraction];
  }
  // In a whole-number field the fraction goes in and is an error: refusing the 5 of 9.5 would leave 9.
  if (maxFraction && fraction.length > maxFraction) return tooManyDecimals(maxFraction);
  const most = options.maximumIntegerDigits;
  if (most && whole.replace(/^-?0*/, '').length > most) return tooManyDigits(most);
  return digitsIn(content).length > MOST_DIGITS ? tooLong(MOST_DIGITS) : undefined;
}

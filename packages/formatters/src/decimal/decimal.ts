/** An exact number as plain text, with no exponent, no needless zeros and no negative zero: `-1234.5`. */
export type Decimal = string;

/** Builds a decimal from its digits, moving the decimal point `shift` places to the right. */
export function fromDigits(negative: boolean, whole: string, fraction: string, shift = 0): Decimal {
  if (shift) {
    const point = whole.length + shift;
    const digits = point < 0 ? '0'.repeat(-point) + whole + fraction : (whole + fraction).padEnd(point, '0');
    whole = digits.slice(0, Math.max(point, 0));
    fraction = digits.slice(whole.length);
  }
  let first = 0;
  let last = fraction.length;
  while (whole[first] === '0') first++;
  while (last && fraction[last - 1] === '0') last--;
  const size = (whole.slice(first) || '0') + (last ? `.${fraction.slice(0, last)}` : '');
  return negative && size !== '0' ? `-${size}` : size;
}

/**
 * The decimal that a value is written as, times ten to the power of `shift`; `undefined` if it is not finite.
 * A double counts as its shortest spelling, so 2.825 is 2.825 and not 2.82500000000000017….
 */
export function toDecimal(value: unknown, shift = 0): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(String(value));
  return match ? fromDigits(match[1] === '-', match[2]!, match[3] ?? '', shift + Number(match[4] ?? 0)) : undefined;
}

export function digitsOf(decimal: Decimal): [negative: boolean, whole: string, fraction: string] {
  const negative = decimal[0] === '-';
  const point = decimal.indexOf('.');
  if (point < 0) return [negative, decimal.slice(+negative), ''];
  return [negative, decimal.slice(+negative, point), decimal.slice(point + 1)];
}

/** Below zero if `a` is less than `b`, above if greater. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const [negative, wholeA] = digitsOf(a);
  const [negativeB, wholeB] = digitsOf(b);
  const order = negative !== negativeB ? 1 : wholeA.length - wholeB.length || (a < b ? -1 : +(a > b));
  return negative ? -order : order;
}

/** `a + times × b`. */
export function add(a: Decimal, b: Decimal, times = 1): Decimal {
  const scale = Math.max(digitsOf(a)[2].length, digitsOf(b)[2].length);
  return toDecimal(BigInt(toDecimal(a, scale)!) + BigInt(times) * BigInt(toDecimal(b, scale)!), -scale)!;
}

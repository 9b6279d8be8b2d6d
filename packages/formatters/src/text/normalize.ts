const DIGIT = /\p{Nd}/u;

/**
 * Writes each character that has an everyday twin as that twin: digits of any script, full-width forms, dashes,
 * spaces and apostrophes. Invisible marks go. Unlike NFKC, it leaves `²` and `½` alone, which are not digits.
 */
export function normalize(text: string): string {
  // Most text has nothing to replace, and looking is much quicker than replacing nothing.
  return /[^ -~]/.test(text) ? text.replace(/[^ -~]/gu, twinOf) : text;
}

function twinOf(char: string): string {
  const code = char.codePointAt(0)!;
  if (/\p{Zs}/u.test(char)) return ' ';
  if (/\p{Cf}/u.test(char)) return '';
  if (DIGIT.test(char)) {
    // Unicode keeps every script's digits in a run from zero to nine.
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  }
  // A Japanese IME gives ー, 。 and 、 for the minus, full stop and comma keys.
  if (/[\p{Pd}−˗⁻₋➖ー]/u.test(char)) return '-';
  if (char === '。') return '.';
  if (/[、،]/.test(char)) return ',';
  if (/[’‘ʼ´′]/.test(char)) return "'";
  return /[！-～￠-￦]/.test(char) ? char.normalize('NFKC') : char;
}

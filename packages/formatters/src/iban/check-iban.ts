import type { Issue } from '../format/format.ts';
import { incomplete, invalid, issue, type Failure } from '../format/result.ts';
import { ibanLengthOf, ibanStructureOf } from './registry.ts';

/** Whether a compact, upper-case IBAN has the right check digits (ISO 7064, mod 97-10). */
export function passesMod97(iban: string): boolean {
  // 00, 01 and 99 leave the same remainders as 97, 98 and 02, but are never issued.
  if (/^..(00|01|99)/.test(iban)) return false;
  let remainder = 0;
  for (const char of iban.slice(4) + iban.slice(0, 4)) {
    const number = parseInt(char, 36);
    remainder = (remainder * (number > 9 ? 100 : 10) + number) % 97;
  }
  return remainder === 1;
}

/** Names the first letter of an account number where its country has a digit, or digit where it has a letter. */
export function findMisplaced(iban: string): Issue | undefined {
  const structure = ibanStructureOf(iban.slice(0, 2)) ?? '';
  const index = [...iban].findIndex((char, at) => at > 3 && structure[at] === (/\d/.test(char) ? 'a' : 'n'));
  if (index < 0) return undefined;
  const [position, character] = [index + 1, iban[index]];
  return structure[index] === 'n'
    ? issue('iban-structure', 'Character {position} must be a digit, not the letter {character}', {
        position,
        character,
        variant: 'digit',
      })
    : issue('iban-structure', 'Character {position} must be a letter, not the digit {character}', {
        position,
        character,
        variant: 'letter',
      });
}

/** Why these upper-case letters and digits are not an IBAN, if they are not. */
export function checkIban(iban: string): Failure | undefined {
  const start = () => issue('iban-start', 'Start with two letters for the country, then two digits');
  if (/^[A-Z]?$/.test(iban)) return incomplete(start());
  if (!/^[A-Z]{2}(\d\d|\d?$)/.test(iban)) return invalid(start());

  const country = iban.slice(0, 2);
  const length = ibanLengthOf(country);
  if (!length)
    return invalid(issue('iban-country', 'Check the country: {country} is not in the IBAN registry', { country }));
  const misplaced = iban.length <= length && findMisplaced(iban);
  if (misplaced) return invalid(misplaced);
  if (iban.length !== length) {
    const wrong = issue('iban-length', 'An IBAN that starts with {country} has {length} characters', {
      country,
      length,
    });
    return iban.length < length ? incomplete(wrong) : invalid(wrong);
  }
  if (passesMod97(iban)) return undefined;
  return invalid(issue('checksum', 'Check the IBAN for a mistyped character', { variant: 'iban' }));
}

import { contentFormat, inFours } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { tooLong } from '../format/result.ts';
import { checkIban, findMisplaced } from './check-iban.ts';
import { ibanLengthOf } from './registry.ts';

/** The most that ISO 13616 allows any country. */
const LONGEST = 34;

/** The label is safe to remove because no country has the code IB. */
const LABEL = /^IBAN\s*:?/;

/** An international bank account number, shown in groups of four. The value is in upper case, without spaces. */
export function ibanFormat(): EditableFormat<string> {
  return contentFormat({
    // Only ASCII is raised: `toUpperCase` would make SS of ß and I of ı.
    prepare: (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase()).replace(LABEL, ''),
    allow: /[A-Z\d]/,
    // An invoice may wrap an IBAN over two lines. Its fixed length and checksum catch a wrong join.
    decoration: /[\s.-]/,
    arrange: inFours,
    refuse(content) {
      const iban = content.replace(LABEL, '');
      const length = ibanLengthOf(iban.slice(0, 2));
      if (iban.length <= (length ?? LONGEST)) return undefined;
      return length ? checkIban(iban)?.issue : tooLong(LONGEST);
    },
    refuseAtEnd: findMisplaced,
    read: (iban) => checkIban(iban) ?? { status: 'valid', value: iban },
    hints: { inputMode: 'text', autoComplete: 'off', autoCapitalize: 'characters' },
  });
}

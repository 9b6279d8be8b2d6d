/** The entry of a table for a locale's language. Both written forms of Norwegian use `no`. */
export function forLanguage<Entry>(table: Record<string, Entry>, locale: string): Entry | undefined {
  return table[new Intl.Locale(locale).language.replace(/^n[bn]$/, 'no')];
}

/** The words of a table's cell, which commas separate. */
export const wordsIn = (cell: string | undefined): string[] => cell?.split(',') ?? [];

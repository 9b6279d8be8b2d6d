import { normalize } from './normalize.ts';

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** A text without its case and accents, for comparing words. Marks that are vowels, as in Hindi or Thai, stay. */
export function fold(text: string): string {
  return normalize(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[ßæœøłđıς]/g, (char) => PLAIN[char] ?? '')
    .normalize();
}

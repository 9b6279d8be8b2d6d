import type { Format } from '@fieldwright/formatters';
import { both, type Parts, type Two } from './pair-format.ts';

// A form keeps one string for each field whose text gives no value. Two inputs share it as JSON.

interface Saved {
  locale: string;
  texts: Two<string>;
  /** The value of each text that has one. */
  values: Two<string | null>;
  choice?: string;
}

export const saveText = (saved: Saved): string => JSON.stringify(saved);

function parse(text: string): Saved | undefined {
  try {
    const saved = JSON.parse(text) as Saved;
    return both((index) => typeof saved.texts[index] === 'string').every(Boolean) ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** The texts to put back. Stored text may be anything, such as what a field with one input saved under this name. */
export function textsToRestore(text: string, formats: Two<Format<string>>, locale: string): Parts<string> {
  const saved = parse(text);
  if (!saved) return { parts: [text, ''] };
  const parts = both((index) => {
    const [format, typed, value] = [formats[index], saved.texts[index], saved.values?.[index]];
    if (saved.locale === locale) return typed;
    // `03/04/2025` is another day in another locale, so its value is written anew. Without one, it must not gain one.
    if (typeof value === 'string') return format.format(value);
    return format.parse(typed).status === 'valid' ? '' : typed;
  });
  return { parts, choice: typeof saved.choice === 'string' ? saved.choice : undefined };
}

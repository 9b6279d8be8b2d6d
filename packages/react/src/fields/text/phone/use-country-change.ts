import type { EditableFormat } from '@fieldwright/formatters';
import { useMemo, useRef, useState } from 'react';
import type { FormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { useCommitEffect } from '../../../core/controller/use-commit-effect.ts';

type PhoneFormat = EditableFormat<string>;

/** The text of the person's last edit, and the format that read it. */
interface Entry {
  text: string;
  format: PhoneFormat;
}

/**
 * Gives a format that notes what the person enters. The screen cannot tell that later: a commit writes `+1 212…` as
 * `(212)…`, and may put a 0 before national digits.
 */
export function useLastEntry(format: PhoneFormat): [format: PhoneFormat, lastEntry: () => Entry | undefined] {
  const last = useRef<Entry>(undefined);
  return useMemo(() => {
    const edit: PhoneFormat['edit'] = (draft, change) => {
      const next = format.edit(draft, change);
      const accepted = 'refused' in next ? next.flagged : next;
      if (accepted) last.current = { text: accepted.text, format };
      return next;
    };
    return [{ ...format, edit }, () => last.current];
  }, [format]);
}

interface Country {
  country: string | undefined;
  /** The person chose it in the field's picker, which reads the digits again itself. */
  isPicked: boolean;
  format: PhoneFormat;
  lastEntry(): Entry | undefined;
}

const digitsOf = (text: string) => text.replace(/\D/g, '');

/**
 * Reads what the person entered again when the app changes `country`, as an address form does. A number that had its
 * country code, or that came from the app, stays the same number.
 */
export function useCountryChange(
  input: FormattedInput<string>,
  { country, isPicked, format, lastEntry }: Country,
): void {
  const { text, value } = input;
  const lastCountry = useRef(country);
  const [toRead, setToRead] = useState<{ text: string; value: string | null }>();

  // The render with the new country still has the old value. The next one shows whether the app has replaced that too.
  useCommitEffect(() => {
    const entry = country !== lastCountry.current && !isPicked && text ? lastEntry() : undefined;
    lastCountry.current = country;
    if (!entry) return;
    const [before, after] = [entry.format, format].map(({ parse }) => {
      const read = parse(entry.text);
      return read.status === 'valid' ? read.value : null;
    });
    const isOnScreen = digitsOf(text) === digitsOf(entry.text) || (!!value && value === before);
    if (isOnScreen && after !== before) setToRead({ text: entry.text, value });
  });

  useCommitEffect(() => {
    if (!toRead) return;
    setToRead(undefined);
    if (text && value === toRead.value) input.setText(toRead.text);
  });
}

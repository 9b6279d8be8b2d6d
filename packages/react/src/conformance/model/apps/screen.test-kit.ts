import { readerOf, same, UNREADABLE, type Reader } from '../reader.test-kit.ts';
import type { Subject } from './subjects.test-kit.ts';

/** Reads all that a field shows. For a list of chips, that includes the text which is not a chip yet. */
export interface ScreenReader extends Reader {
  /** What the text says without regard to the value's type: 500 for `$500.00`, also where the app gets 50000. */
  amountOf(text: string): unknown;
  /** For a list of chips: the values of the chips alone, in their order. */
  chipsOf?(text: string): unknown;
}

export function screenReaderOf(subject: Subject, props): ScreenReader {
  const reader = subject.items ? chipsReader(subject, props) : readerOf(subject, props);
  const { meaningOf } = props.valueAs ? readerOf(subject, { ...props, valueAs: undefined }) : reader;
  return { ...reader, amountOf: meaningOf };
}

/** The text is the chips and the input's text, as JSON. */
function chipsReader(subject: Subject, props) {
  const reader = readerOf(subject, props);
  const valueOf = (label: string) =>
    props.options ? subject.items.find((item) => item.label === label)?.value : label;

  function partsOf(text: string) {
    const [chips, typed] = JSON.parse(text);
    return [reader.normalize(chips), typed];
  }

  function meaningOf(text: string) {
    const [chips, typed] = partsOf(text);
    const added = typed
      .split(/[,\t] */)
      .filter(Boolean)
      .map(valueOf);
    return added.includes(undefined) ? UNREADABLE : reader.normalize([...new Set([...chips, ...added])]);
  }

  return {
    ...reader,
    textOf(input: HTMLInputElement) {
      const labels = [...input.parentElement.querySelectorAll('.fw-chip')].map((chip) => chip.textContent);
      return JSON.stringify([labels.map((label) => valueOf(label) ?? label), input.value]);
    },
    meaningOf,
    means: (text: string, value: unknown) => same(meaningOf(text), value),
    allows: (value: unknown) => value !== UNREADABLE,
    hasSameParts: (a: string, b: string) => same(partsOf(a), partsOf(b)),
    chipsOf: (text: string) => JSON.parse(text)[0],
  };
}

import { unusableValue, type Fault } from '@fieldwright/input/internal';
import type { PairFormat, Two } from './pair-format.ts';

/** What one input means. */
export interface PartReading {
  value: string | null;
  fault?: Fault;
}

/** What both mean together. */
export interface PairReading<T> {
  value: T | null;
  fault?: Fault;
  /** The input that the fault is about, if it is about one. */
  faultAt?: number;
  /** The inputs still show a value that was given or committed. It stays, even with a fault. */
  held?: boolean;
}

/** Reads two inputs as one value. `held` is the value that was given or committed, if they still show it. */
export function readPair<T>(
  format: PairFormat<T>,
  readings: Two<PartReading>,
  choice: string | undefined,
  held: T | undefined,
): PairReading<T> {
  if (held === undefined) return readEntry(format, readings, choice);
  if (!format.split(held)) return { value: held, held: true, fault: { issue: unusableValue(), urgent: true } };
  const { fault } = readEntry(format, readings, choice, held);
  const isWhole = readings.every(({ value }) => value !== null);
  return { value: held, held: true, fault: fault && isWhole ? { ...fault, urgent: true } : fault };
}

function readEntry<T>(format: PairFormat<T>, readings: Two<PartReading>, choice?: string, held?: T): PairReading<T> {
  const faulty = readings.find(({ fault }) => fault?.urgent) ?? readings.find(({ fault }) => fault);
  if (faulty?.fault) {
    const { issue } = faulty.fault;
    return {
      value: null,
      faultAt: readings.indexOf(faulty),
      fault: { ...faulty.fault, issue: format.locate?.(issue, readings.indexOf(faulty)) ?? issue },
    };
  }
  const [{ value: first }, { value: second }] = readings;
  if (first === null && second === null) return { value: null };
  if (first === null || second === null) {
    const faultAt = first === null ? 0 : 1;
    return { value: null, faultAt, fault: { issue: format.missing(faultAt) } };
  }
  const result = format.join({ parts: [first, second], choice }, held);
  if (result.status === 'valid') return { value: result.value };
  return { value: null, fault: 'issue' in result ? { issue: result.issue } : undefined };
}

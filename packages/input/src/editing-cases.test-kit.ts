import { autofill, compose, numpadDecimal, paste, press, type } from '@fieldwright/harness/person';
import lines from '../cases/number-editing.jsonl?raw';

export const editingCases = lines
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Plays a case's steps on an input that has focus. Digits are counted from 1. */
export async function playSteps(input: HTMLInputElement, steps: [string, never][]): Promise<void> {
  const offset = (digit: number) => [...input.value.matchAll(/\p{Nd}/gu)][digit - 1]!.index;
  const actions: Record<string, (argument: never) => unknown> = {
    type,
    paste,
    compose,
    numpadDecimal,
    press: (key: string) => press(key.replace('Control', 'ControlOrMeta')),
    autofill: (text: string) => autofill(input, text),
    caretBeforeDigit: (digit: number) => input.setSelectionRange(offset(digit), offset(digit)),
    caretAfterDigit: (digit: number) => input.setSelectionRange(offset(digit) + 1, offset(digit) + 1),
    selectDigits: ([first, last]: [number, number]) => input.setSelectionRange(offset(first), offset(last) + 1),
  };
  for (const [name, argument] of steps) await actions[name]!(argument);
}

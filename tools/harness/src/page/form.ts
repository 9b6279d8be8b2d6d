import { expect, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { press, type } from './person.ts';
import { descriptionOf, nextFrame } from './stage.ts';

export const field = (label: string, index = 0) =>
  page.getByLabelText(new RegExp(`^${label}$`)).elements()[index] as HTMLInputElement;
export const button = (name: string) => page.getByRole('button', { name, exact: true });
export const summary = () => document.querySelector<HTMLElement>('.fw-error-summary');
export const summaryLines = () => [...(summary()?.querySelectorAll('p, a') ?? [])].map((line) => line.textContent);

export const says = (label: string, text: string, index = 0) =>
  expect.poll(() => descriptionOf(field(label, index))).toBe(text);
export const hasFocus = (element: () => Element | null) =>
  expect.poll(() => document.activeElement === element()).toBe(true);

export async function click(name: string): Promise<void> {
  await userEvent.click(button(name));
  await nextFrame();
}

/** Replaces a field's text by keys, and leaves focus in it. */
export async function enter(label: string, text: string, index = 0): Promise<void> {
  field(label, index).focus();
  await press('ControlOrMeta+a');
  await (text ? type(text) : press('Backspace'));
}

/** A check that answers when the test says so. */
export function slowCheck() {
  const answers: ((answer: unknown) => void)[] = [];
  const ask = vi.fn(() => new Promise((resolve) => answers.push(resolve)));
  async function answer(verdict: unknown, index = answers.length - 1) {
    answers[index]!(verdict);
    await nextFrame();
  }
  return { ask, answer };
}

import assert from 'node:assert/strict';
import type { Page } from 'playwright';
import type { Subject, Tab } from './browser.ts';
import { timeOf, type Time } from './timing.ts';

const AMOUNT = '1234567.89';
const REPEATS = 2;

export const KEYS_PER_SAMPLE = REPEATS * AMOUNT.length * 2;

async function erase({ keyboard }: Page): Promise<void> {
  for (let left = AMOUNT.length; left; left--) await keyboard.press('Backspace');
}

/** Types an amount into the empty field that has focus, and takes it out again with Backspace. */
export async function typeAndErase({ page }: Tab, repeats: number): Promise<void> {
  for (; repeats; repeats--) {
    await page.keyboard.type(AMOUNT);
    await erase(page);
  }
}

/** Warms a field up, and makes sure that it takes the keys: one that dropped them would be quick. */
export async function rehearse(subject: Subject<Record<'focus' | 'blur' | 'value', () => unknown>>): Promise<void> {
  await subject.call('focus');
  await typeAndErase(subject, 10);
  await subject.page.keyboard.type(AMOUNT);
  await subject.call('blur');
  assert.equal(await subject.call('value'), Number(AMOUNT), `${subject.name} did not take the keys.`);
  await subject.call('focus');
  await subject.page.keyboard.press('End');
  await erase(subject.page);
}

export const typeSample = (subject: Tab): Promise<void> => typeAndErase(subject, REPEATS);

export const timeKeys = (subject: Tab): Promise<Time> => timeOf(subject, () => typeSample(subject));

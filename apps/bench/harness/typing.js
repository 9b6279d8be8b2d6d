import assert from 'node:assert/strict';
import { timeOf } from './timing.js';

const AMOUNT = '1234567.89';
const REPEATS = 2;

export const KEYS_PER_SAMPLE = REPEATS * AMOUNT.length * 2;

async function erase({ keyboard }) {
  for (let left = AMOUNT.length; left; left--) await keyboard.press('Backspace');
}

/** Types an amount into the empty field that has focus, and takes it out again with Backspace. */
export async function typeAndErase({ page }, repeats) {
  for (; repeats; repeats--) {
    await page.keyboard.type(AMOUNT);
    await erase(page);
  }
}

/** Warms a field up, and makes sure that it takes the keys: one that dropped them would be quick. */
export async function rehearse(subject) {
  await subject.call('focus');
  await typeAndErase(subject, 10);
  await subject.page.keyboard.type(AMOUNT);
  await subject.call('blur');
  assert.equal(await subject.call('value'), Number(AMOUNT), `${subject.name} did not take the keys.`);
  await subject.call('focus');
  await subject.page.keyboard.press('End');
  await erase(subject.page);
}

export const timeKeys = (subject) => timeOf(subject, () => typeAndErase(subject, REPEATS));

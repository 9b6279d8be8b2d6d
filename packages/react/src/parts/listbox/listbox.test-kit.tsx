import { heldIn, Owner } from '@fieldwright/harness/owner';
import { nextFrame } from '@fieldwright/harness/stage';
import '@fieldwright/react/styles.css';
import { expect, vi } from 'vitest';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';

export const COUNTRIES = [
  { value: 'at', label: 'Austria', keywords: ['AT', 'Österreich'] },
  { value: 'fr', label: 'France', keywords: ['FR'] },
  { value: 'de', label: 'Germany', keywords: ['DE', 'Deutschland'] },
  { value: 'kr', label: 'Korea, Republic of' },
  { value: 'pr', label: 'Prussia', disabled: true },
  { value: 'es', label: 'Spain' },
];

export const SPRINGFIELDS = ['IL', 'MA'].map((state) => ({ value: state, label: 'Springfield', description: state }));

const texts = (selector: string) => [...document.querySelectorAll(selector)].map((one) => one.textContent);
export const rows = () => texts('[role=option]');
export const chips = () => texts('.fw-chip');
export const note = () => texts('.fw-listbox-note span')[0];
export const spoken = () => texts('.fw-visually-hidden[aria-live]').filter(Boolean);
export const activeRow = () =>
  document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent;

/** A field in a plain form, under an app that owns its value. The field has focus. */
export function owned(Field, props) {
  const tree = (more?: object) => (
    <>
      <button id="send">Send</button>
      <Owner field={Field} name="field" {...props} {...more} />
      <button type="button">Next</button>
    </>
  );
  const page = inForm(tree());
  page.input.focus();
  return {
    ...page,
    held: () => heldIn(page.form),
    send: async () => (page.form.querySelector('button').focus(), page.form.requestSubmit(), nextFrame()),
    update: (more: object) => page.update(tree(more)),
  };
}

/** A `loadOptions` that answers when the test says so. */
export function server(options = COUNTRIES) {
  const requests = [];
  const loadOptions = vi.fn(
    (text, { signal }) => new Promise((resolve, reject) => requests.push({ text, signal, resolve, reject })),
  );
  const find = (text) => requests.findLast((request) => request.text === text && !request.done);
  const asked = (text) => expect.poll(() => find(text)).toBeDefined();
  async function settle(text, act) {
    await asked(text);
    act(Object.assign(find(text), { done: true }));
    await nextFrame();
  }
  const matching = (text) => options.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
  return {
    loadOptions,
    requests,
    asked,
    answer: (text, found = matching(text)) => settle(text, ({ resolve }) => resolve(found)),
    fail: (text) => settle(text, ({ reject }) => reject(new Error('Offline'))),
  };
}

import { mount } from '@fieldwright/harness/mount';
import { heldIn } from '@fieldwright/harness/owner';
import { serverHtml } from '@fieldwright/harness/server-html';
import { stage } from '@fieldwright/harness/stage';
import { usePersistedValue } from '@fieldwright/react';
import { check, min, number, object, string, trim, validator } from '@fieldwright/validators';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import byReleases from '../../../cases/stored-by-releases.json';
import versionOne from '../../../cases/stored-value-v1.json?raw';

const count = { validator: validator(number(), min(1)), fallback: 1 };
const sealed = (value) => JSON.stringify({ version: 1, value });

function Reader({ name = 'key', options, onRender }) {
  const persisted = usePersistedValue(name, options);
  onRender?.(persisted);
  return <output>{typeof persisted[0] === 'bigint' ? null : JSON.stringify(persisted[0])}</output>;
}

function reader(options = count) {
  let latest;
  const tree = (props) => <Reader options={options} onRender={(persisted) => (latest = persisted)} {...props} />;
  const { render } = mount(tree());
  return {
    get: () => latest[0],
    set: (value) => flushSync(() => latest[1](value)),
    update: (props) => render(tree(props)),
  };
}

afterEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

test('writes only when it is set, and other components follow', () => {
  const [one, other, session] = [reader(), reader(), reader({ ...count, storage: 'session' })];
  expect(localStorage.length).toBe(0);
  one.set(2);
  other.set((before) => before + 1);
  session.set(9);
  expect([one.get(), other.get(), localStorage.getItem('key'), sessionStorage.getItem('key')]).toEqual([
    3,
    3,
    sealed(3),
    sealed(9),
  ]);
});

test('version 1 of the stored format stays readable', () => {
  localStorage.setItem('key', versionOne);
  expect(reader({ fallback: {} }).get()).toEqual({ theme: 'dark', volume: 0.5, tags: ['a'], note: null });
});

test('follows another window, and its clear()', async () => {
  const { get, set } = reader();
  set(2);
  const other = stage('<iframe></iframe>').querySelector('iframe').contentWindow.localStorage;
  other.setItem('key', sealed(5));
  await expect.poll(get).toBe(5);
  other.clear();
  await expect.poll(get).toBe(1);
});

test.each(['{"vers', '', 'null', '7', '{"version":1}', '{"version":2,"value":7}', sealed(0), sealed('7'), sealed('')])(
  '%s gives the fallback, and stays until an edit',
  (text) => {
    localStorage.setItem('key', text);
    const { get, set } = reader();
    expect([get(), localStorage.getItem('key')]).toEqual([1, text]);
    set(4);
    expect(localStorage.getItem('key')).toBe(sealed(4));
  },
);

test.each([
  [{ fallback: 'a' }, 7, 'a'],
  [{ fallback: 7 }, null, null],
  [{ fallback: { a: '' }, validator: object({ a: string() }) }, null, { a: '' }],
  [{ fallback: '', validator: [trim()] }, ' a ', 'a'],
])('reads by kind and through transforms: %#', (options, stored, value) => {
  localStorage.setItem('key', sealed(stored));
  expect(reader(options).get()).toEqual(value);
});

test('a value on its way to being valid is held, and leaves the stored one alone', () => {
  const { get, set } = reader();
  set(5);
  set(0);
  expect([get(), localStorage.getItem('key')]).toEqual([0, sealed(5)]);
});

test.each([
  ['full', () => vi.spyOn(Storage.prototype, 'setItem')],
  ['blocked', () => vi.spyOn(window, 'localStorage', 'get')],
])('%s storage leaves it working as state', (_, spy) => {
  const broken = spy().mockImplementation(() => {
    throw new DOMException('Refused');
  });
  const [one, other] = [reader(), reader()];
  one.set(3);
  const values = [one.get(), other.get()];
  broken.mockRestore();
  expect(values).toEqual([3, 3]);
});

test('follows its key, and inline options keep the identity of the value', () => {
  localStorage.setItem('other', sealed(['b']));
  const { get, update } = reader({ fallback: ['a'] });
  update({ name: 'other' });
  const first = get();
  update({ name: 'other', options: { fallback: ['a'] } });
  expect([first, get() === first]).toEqual([['b'], true]);
});

class Secret {
  #text = 'a';
  toString() {
    return this.#text;
  }
}

test.each([
  ['a Set', new Set(), new Set(['a'])],
  ['a Map', { open: new Map() }, { open: new Map([['a', 1]]) }],
  ['a RegExp', [], [/a/]],
  ['a Uint8Array', null, new Uint8Array(2)],
  ['a Secret', null, new Secret()],
  ['a bigint', 0n, 1n],
  ['Infinity', 0, Infinity],
])('Saved forms 6: %s is held and not stored, and development says why', (name, fallback, value) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { get, set } = reader({ fallback });
  set(value);
  expect([get(), localStorage.length]).toEqual([value, 0]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`"key": JSON cannot carry ${name}.`)]]);
});

const asList = () => ({ fallback: new Set(), serialize: (set) => [...set], deserialize: (list) => new Set(list) });

test.each([
  [{ fallback: new Set(['x']) }, {}, new Set(['x'])],
  [{ fallback: new Set(), validator: check(() => true) }, {}, new Set()],
  [asList(), {}, new Set()],
  [{ fallback: { theme: '', open: new Map() } }, { theme: 'dark', open: {} }, { theme: 'dark', open: new Map() }],
  [{ fallback: [new Set()] }, [{}, {}], [new Set(), new Set()]],
])('Saved forms 6: the {} that was stored for a Set or a Map gives way to the fallback: %#', (options, data, value) => {
  localStorage.setItem('key', sealed(data));
  expect(reader(options).get()).toStrictEqual(value);
});

test('Saved forms 6: serialize and deserialize carry a Set, and the validator sees the Set', () => {
  const options = { ...asList(), validator: check((set) => set.size < 3) };
  const { set } = reader(options);
  set((before) => new Set([...before, 'a', 'b']));
  set(new Set('abc'));
  expect(localStorage.getItem('key')).toBe(sealed(['a', 'b']));
  localStorage.setItem('other', localStorage.getItem('key'));
  const other = reader(options);
  other.update({ name: 'other' });
  expect(other.get()).toEqual(new Set('ab'));
});

test.each([null, sealed(['a'])])('with %s stored, inline options keep the identity of a Set', (text) => {
  if (text) localStorage.setItem('key', text);
  const { get, update } = reader(asList());
  const first = get();
  update({ options: asList() });
  expect(get()).toBe(first);
});

test('a Date is stored as text, which deserialize alone brings back', () => {
  const { get, set, update } = reader({ fallback: new Date(0), deserialize: (text) => new Date(text) });
  set(new Date(5));
  update({ name: 'other' });
  update({ name: 'key' });
  expect([get(), localStorage.getItem('key')]).toEqual([new Date(5), sealed('1970-01-01T00:00:00.005Z')]);
});

test('serialize without deserialize is refused by name', () => {
  expect(() => serverHtml(<Reader options={{ fallback: 1, serialize: String }} />)).toThrow(/"deserialize" must/);
});

test('a server gives the fallback, and hydration the stored value', async () => {
  localStorage.setItem('key', sealed(5));
  const container = stage(serverHtml(<Reader options={count} />));
  expect(heldIn(container)).toBe(1);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Reader options={count} />, { onRecoverableError });
  onTestFinished(() => root.unmount());
  await expect.poll(() => heldIn(container)).toBe(5);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('an async validator is refused by name', () => {
  expect(() => reader({ fallback: 1, validator: check(async () => true) }).set(2)).toThrow(/"validator".*at once/);
});

test.each(byReleases)('what $release stored opens: $stored', ({ stored, fallback, value }) => {
  localStorage.setItem('key', stored);
  expect(reader({ fallback }).get()).toEqual(value);
});

test('a write that fails is reported, and the older value does not come back', () => {
  const onError = vi.fn();
  const { get, set } = reader({ ...count, onError });
  set(15);
  const error = new DOMException('', 'QuotaExceededError');
  const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw error;
  });
  onTestFinished(() => full.mockRestore());
  set(1500);
  expect([get(), localStorage.getItem('key'), onError.mock.calls]).toEqual([1500, null, [[error]]]);
});

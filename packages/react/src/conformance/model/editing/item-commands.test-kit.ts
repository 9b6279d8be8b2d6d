import { paste, press, type } from '@fieldwright/harness/person';
import fc from 'fast-check';
import type { Sample } from '../../samples.test-kit.ts';
import { atKeyboard, quoted, type Weighted } from './command.test-kit.ts';
import type { Page } from './page.test-kit.tsx';

// What the person does to a list of chips. Each command leaves the input empty, and says which items it should leave.

export function itemCommands({ items, read }: Sample): Weighted[] {
  const shown = (page: Page) => read(page.control, page.props) as unknown[];
  const edit = (name: string, expected: (before: unknown[]) => unknown[], act: (page: Page) => Promise<unknown>) =>
    atKeyboard(name, (model, page) =>
      model.step(name, { edits: true }, () => {
        page.picked = JSON.stringify(page.reader.normalize([...new Set(expected(shown(page)))]));
        return act(page);
      }),
    );
  const add = (some: typeof items, how: string, act: (labels: string[]) => Promise<unknown>) => {
    const labels = some.map(({ label }) => label);
    const expected = (before) => [...before, ...some.map(({ value }) => value)];
    return edit(`${quoted(labels)} ${how}`, expected, () => act(labels));
  };
  const one = fc.constantFrom(...items);
  const typeAnd = (key: string) => (item) => add([item], `and ${key}`, ([label]) => type(label).then(() => press(key)));
  const remove = (key: string) =>
    edit(
      `${key} on the last item`,
      (before) => before.slice(0, -1),
      (page) => (shown(page).length ? press('ArrowLeft', key, 'End') : press(key)),
    );
  return [
    [4, one.map(typeAnd('Enter'))],
    [2, one.map(typeAnd(','))],
    [2, one.map(typeAnd('Tab'))],
    [
      3,
      fc
        .array(one, { minLength: 2, maxLength: 3 })
        .map((some) => add(some, 'pasted', (labels) => paste(labels.join('\n')))),
    ],
    [5, fc.constantFrom('Backspace', 'Delete').map(remove)],
  ];
}

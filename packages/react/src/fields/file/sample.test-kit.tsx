import { FileField } from '@fieldwright/react';
import { forwardRef } from 'react';
import type { Sample } from '../../conformance/samples.test-kit.ts';
import { drop, fileOf, listed, namesOf } from './files.test-kit.ts';

const FILES = Object.fromEntries(['a.txt', 'b.txt', 'c.txt'].map((name) => [name, fileOf(name)]));
const filesOf = (names) => names?.map((name) => FILES[name]);

/** The field, with each file as its name in the values that it takes and gives. */
const ByName = forwardRef(function ByName({ value, defaultValue, onChange, onCommit, ...props }, ref) {
  const byName = (listener) => listener && ((files, details) => listener(namesOf(files), details));
  return (
    <FileField
      {...props}
      ref={ref}
      value={filesOf(value)}
      defaultValue={filesOf(defaultValue)}
      onChange={byName(onChange)}
      onCommit={byName(onCommit)}
    />
  );
});

const frameOf = (input) => input.closest('.fw-field');

export const fileSample: Sample = {
  standIn: ByName,
  props: { multiple: true },
  enter: async () => void drop(document.activeElement, FILES['a.txt']),
  value: ['a.txt'],
  plain: 'a.txt',
  empty: [],
  secret: true,
  ordered: true,
  // React does not draw the list of a hidden field.
  read: (input) => (input.checkVisibility() ? listed(frameOf(input)) : namesOf([...input.files])),
  others: [['b.txt', 'c.txt'], ['c.txt']],
  edits: {
    'drop a.txt': (input, shown) => (drop(input, FILES['a.txt']), [...shown, 'a.txt']),
    'drop two': (input, shown) => (drop(input, FILES['b.txt'], FILES['c.txt']), [...shown, 'b.txt', 'c.txt']),
    'remove the first'(input) {
      const [, ...rest] = listed(frameOf(input));
      frameOf(input).querySelector('button')?.click();
      return rest;
    },
  },
};

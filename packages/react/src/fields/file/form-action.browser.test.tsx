import { click } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { Owner } from '@fieldwright/harness/owner';
import { FileField } from '@fieldwright/react';
import * as React from 'react';
import { expect, test } from 'vitest';
import { drop, fileOf, listed, namesOf } from './files.test-kit.ts';

// Form actions came with React 19.
test.runIf('useActionState' in React).each([
  ['empties a field that owns its files', <FileField key="field" label="Files" name="files" multiple />, []],
  ["keeps the app's files", <Owner key="field" field={FileField} name="files" multiple start={[]} />, ['b.txt']],
])('an action gets the list that is shown, and its end %s', async (_, field, after) => {
  const sent = [];
  const { input } = mount(
    <form action={async (data) => void sent.push(namesOf(data.getAll('files')))}>
      {field}
      <button>Send</button>
    </form>,
  );
  drop(input, fileOf('a.txt'), fileOf('b.txt'));
  await click('Remove a.txt');
  await click('Send');
  await expect.poll(() => [listed(), namesOf([...input.files])]).toEqual([after, after]);
  await click('Send');
  expect(sent).toEqual([['b.txt'], after]);
});

import { check, fileType, maxFileSize, maxLength, required } from '@fieldwright/validators';
import { expectTypeOf } from 'vitest';
import { FileField } from './file-field.tsx';

// `tsc` checks this file: `multiple` decides the type of the value.

export const fields = [
  <FileField
    key="one"
    rules={[required(), fileType('.pdf')]}
    onChange={(file) => expectTypeOf(file).toEqualTypeOf<File | null>()}
  />,
  <FileField
    key="list"
    multiple
    rules={[maxFileSize(5), maxLength(2)]}
    onChange={(files) => expectTypeOf(files).toEqualTypeOf<File[]>()}
  />,
  <FileField key="check-one" rules={[check((file: File) => file.size > 0)]} />,
  <FileField key="check-list" multiple rules={[check((files: File[]) => files.length < 3)]} />,
  // @ts-expect-error A list needs `multiple`.
  <FileField key="wrong" value={[new File([], 'a')]} />,
];

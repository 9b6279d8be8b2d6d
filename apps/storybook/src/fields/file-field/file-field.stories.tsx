import { FileField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ReceiptsExample from './receipts.tsx';
import receiptsCode from './receipts.tsx?raw';
import StatementExample from './statement.tsx';
import statementCode from './statement.tsx?raw';
import UploadExample from './upload.tsx';
import uploadCode from './upload.tsx?raw';

export default {
  id: 'fields-filefield',
  title: 'Fields/Choices/FileField',
  component: FileField,
  tags: ['!dev'],
} satisfies Meta;

export const Receipts = example(ReceiptsExample, receiptsCode);
export const Statement = example(StatementExample, statementCode);
export const Upload = example(UploadExample, uploadCode);

export const Playground = {
  ...playground(FileField, { label: 'Receipts', value: null, multiple: false }),
  tags: ['dev'],
};

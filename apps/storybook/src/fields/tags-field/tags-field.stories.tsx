import { TagsField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import KeywordsExample from './keywords.tsx';
import keywordsCode from './keywords.tsx?raw';
import RecipientsExample from './recipients.tsx';
import recipientsCode from './recipients.tsx?raw';
import AmountsExample from './amounts.tsx';
import amountsCode from './amounts.tsx?raw';

export default {
  id: 'fields-tagsfield',
  title: 'Fields/Choices/TagsField',
  component: TagsField,
  tags: ['!dev'],
} satisfies Meta;

export const Keywords = example(KeywordsExample, keywordsCode);
export const Recipients = example(RecipientsExample, recipientsCode);
export const Amounts = example(AmountsExample, amountsCode);

export const Playground = {
  ...playground(TagsField, { label: 'Keywords', value: ['Travel'] }),
  tags: ['dev'],
};

import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import FrameExample from './frame.tsx';
import frameCode from './frame.tsx?raw';
import SizesExample from './sizes.tsx';
import sizesCode from './sizes.tsx?raw';
import LabelsExample from './labels.tsx';
import labelsCode from './labels.tsx?raw';
import RubyExample from './ruby.tsx';
import rubyCode from './ruby.tsx?raw';
import InvalidTextExample from './invalid-text.tsx';
import invalidTextCode from './invalid-text.tsx?raw';
import InvalidKeysExample from './invalid-keys.tsx';
import invalidKeysCode from './invalid-keys.tsx?raw';
import ProviderExample from './provider.tsx';
import providerCode from './provider.tsx?raw';
import OwnMarkupExample from './own-markup.tsx';
import ownMarkupCode from './own-markup.tsx?raw';

export default { title: 'Fields/Overview', tags: ['!dev'] } satisfies Meta;

export const Frame = example(FrameExample, frameCode);
export const Sizes = example(SizesExample, sizesCode);
export const Labels = example(LabelsExample, labelsCode);
export const Ruby = example(RubyExample, rubyCode);
export const InvalidText = example(InvalidTextExample, invalidTextCode);
export const InvalidKeys = example(InvalidKeysExample, invalidKeysCode);
export const Provider = example(ProviderExample, providerCode);
export const OwnMarkup = example(OwnMarkupExample, ownMarkupCode);

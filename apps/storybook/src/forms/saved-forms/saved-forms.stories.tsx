import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import ClaimExample from './claim.tsx';
import claimCode from './claim.tsx?raw';

export default { title: 'Forms/Saved forms', tags: ['!dev'] } satisfies Meta;

export const Claim = example(ClaimExample, claimCode);

import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import NewsletterExample from './newsletter.tsx';
import newsletterCode from './newsletter.tsx?raw';
import TimingExample from './timing.tsx';
import timingCode from './timing.tsx?raw';
import UsernameExample from './username.tsx';
import usernameCode from './username.tsx?raw';
import RangeExample from './range.tsx';
import rangeCode from './range.tsx?raw';
import ServerErrorExample from './server-error.tsx';
import serverErrorCode from './server-error.tsx?raw';

export default { title: 'Validation/Guide', tags: ['!dev'] } satisfies Meta;

export const Newsletter = example(NewsletterExample, newsletterCode);
export const Timing = example(TimingExample, timingCode);
export const Username = example(UsernameExample, usernameCode);
export const Range = example(RangeExample, rangeCode);
export const ServerError = example(ServerErrorExample, serverErrorCode);

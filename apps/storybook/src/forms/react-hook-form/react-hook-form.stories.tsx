import { Form } from '@fieldwright/react-hook-form';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import DonationExample from './donation.tsx';
import donationCode from './donation.tsx?raw';
import ExistingFormExample from './existing-form.tsx';
import existingFormCode from './existing-form.tsx?raw';
import SchemaExample from './schema.tsx';
import schemaCode from './schema.tsx?raw';
import StepsExample from './steps.tsx';
import stepsCode from './steps.tsx?raw';
import OwnControlExample from './own-control.tsx';
import ownControlCode from './own-control.tsx?raw';
import UnderControllerExample from './under-controller.tsx';
import underControllerCode from './under-controller.tsx?raw';

export default { title: 'Forms/react-hook-form', component: Form, tags: ['!dev'] } satisfies Meta;

export const ExistingForm = example(ExistingFormExample, existingFormCode);
export const Donation = example(DonationExample, donationCode);
export const Schema = example(SchemaExample, schemaCode);
export const Steps = example(StepsExample, stepsCode);
export const OwnControl = example(OwnControlExample, ownControlCode);
export const UnderController = example(UnderControllerExample, underControllerCode);

import { Fieldset } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import AddressExample from './address.tsx';
import addressCode from './address.tsx?raw';
import ContactExample from './contact.tsx';
import contactCode from './contact.tsx?raw';
import LockedExample from './locked.tsx';
import lockedCode from './locked.tsx?raw';

export default { title: 'Fields/Fieldset', component: Fieldset, tags: ['!dev'] } satisfies Meta;

export const Address = example(AddressExample, addressCode);
export const Contact = example(ContactExample, contactCode);
export const Locked = example(LockedExample, lockedCode);

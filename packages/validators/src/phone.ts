export { phone, type PhoneOptions } from './text/phone.ts';

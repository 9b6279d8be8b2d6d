export { phoneFormat, type PhoneCountry, type PhoneFormatOptions } from './phone/phone-format.ts';

'use client';

export { PhoneField, type PhoneFieldProps } from './fields/text/phone/phone-field.tsx';

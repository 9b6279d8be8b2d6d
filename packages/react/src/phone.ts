'use client';

export { PhoneField, type PhoneFieldProps } from './phone/phone-field.tsx';

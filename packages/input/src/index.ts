export { attach, type Attachment, type AttachOptions } from './attach.ts';
export type { ChangeDetails, ChangeReason, InvalidText } from './lifecycle/options.ts';

export { attach, type Attachment, type AttachOptions } from './attach.ts';
export type { ChangeDetails, ChangeReason, InvalidText } from './editor/options.ts';

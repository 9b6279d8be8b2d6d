import type { FocusEvent, InputHTMLAttributes } from 'react';
import type { FieldProps, WithAttributes } from '../../core/controller/props.ts';

/** The props of `FileField` that do not depend on `multiple`. */
interface FileProps {
  /** The extensions and media types to take, as in HTML: `'.pdf, image/*'`. Default: any. */
  accept?: string;
  /** The most bytes that one file may have. */
  maxSize?: number;
  /** How much of a file the app has uploaded, from 0 to 1. For `undefined` or `null`, the file has no bar. */
  progress?: (file: File) => number | null | undefined;
  /** The locale in which sizes are written. Default: the provider's. */
  locale?: string;
  /** Called when focus enters the field: its input or its list. */
  onFocus?: (event: FocusEvent<HTMLElement>) => void;
  /** Called when focus leaves the field. Opening the browser's dialog does not count. */
  onBlur?: (event: FocusEvent<HTMLElement>) => void;
}

/** Props of `FileField`. Its value is a `File` or `null`, or with `multiple` a list. */
export type FileFieldProps<Multiple extends boolean = false> = WithAttributes<
  FieldProps<Multiple extends true ? File[] : File | null> &
    FileProps & {
      /** Takes any number of files. New ones are added to the list. */
      multiple?: Multiple;
      /** With `multiple`, the most files that the list may have. */
      maxFiles?: number;
    },
  Omit<InputHTMLAttributes<HTMLInputElement>, 'type'>
>;

import type { FieldPath, FieldValues } from 'react-hook-form';

type Message = string | readonly string[] | { message: string };

/**
 * What `onSubmit` returns to reject a submit: messages by field name, with `root` for a form-level error, or one
 * form-level message as a string. An `Error`, or anything with `ok: false` such as a `Response`, shows a general
 * message.
 */
export type SubmitErrors<Values extends FieldValues = FieldValues> =
  | string
  | Error
  | { ok: boolean }
  | { error: Message }
  | { [Name in FieldPath<Values> | 'root']?: Message }
  | { errors: { [Name in FieldPath<Values> | 'root']?: Message } }
  | {
      fieldErrors?: { [Name in FieldPath<Values>]?: Message };
      formError?: Message;
      formErrors?: Message;
    };

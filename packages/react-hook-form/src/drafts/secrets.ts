import type { Format } from '@fieldwright/formatters';
import type { FieldLink } from '../binding/field-link.ts';

const SECRET_TOKEN = /(^|\s)(cc-[\w-]+|(current|new)-password|one-time-code)(\s|$)/i;

/** For the parts of a row that no field has shown, of which only the key is known. */
const SECRET_KEY = /passw|passcode|secret|token|cv[cv]|csc|card|expir|otp|^pin$/i;

export const soundsSecret = (key: string): boolean => SECRET_KEY.test(key);

/** Whether a control, or one in the same field, takes a password, card data or a one-time code. */
export function isSecretControl(control: Element): boolean {
  const inputs = [control, ...(control.closest('.fw-field') ?? control).querySelectorAll('input')];
  return inputs.some(
    (input) => input.matches('[type=password]') || SECRET_TOKEN.test(input.getAttribute('autocomplete') ?? ''),
  );
}

export const formatOf = ({ state }: FieldLink): Format<unknown> | undefined =>
  (state?.props as { format?: Format<unknown> } | undefined)?.format;

/** A format tells what it is for even where the app has turned autofill off. */
export function isSecretField(link: FieldLink): boolean {
  const { secret, control } = link;
  return (
    secret || SECRET_TOKEN.test(formatOf(link)?.hints?.autoComplete ?? '') || (!!control && isSecretControl(control))
  );
}

/** A name with its indexes left open, since a secret moves with its row. */
export const patternOf = (name: string): string => name.replace(/\.\d+(?=\.|$)/g, '.*');

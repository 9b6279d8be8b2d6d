import type { FieldPort } from '../form-port.ts';
import { pathsTo, patternOf } from '../values/paths.ts';

const SECRET_AUTOCOMPLETE = /(^|\s)(cc-[\w-]+|(current|new)-password|one-time-code)(\s|$)/i;

/** These give a secret away wherever they stand in a key, as in `newpassword`. */
const SECRET_PART =
  /passw|passcode|passphrase|secret(?!ar)|token|cv[cv]|expir|(credit|debit) ?card(?! id)|card ?(num|no\b|code|holder|pin|exp|sec)/;
/** These do so only as words: `footprint` holds `otp`, and `cardId` only names a card. */
const SECRET_WORD = /\b(csc|t?otp|otpcode)\b|^pin( code)?$|\bcard$/;

/** For the parts of a row that no field has shown, of which only the key is known. */
export function soundsSecret(key: string): boolean {
  const words = key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase();
  return SECRET_PART.test(words) || SECRET_WORD.test(words);
}

/** Whether a control, or one in the same field, takes a password, card data or a one-time code. */
function isSecretControl(control: Element): boolean {
  const inputs = [control, ...(control.closest('.fw-field') ?? control).querySelectorAll('input')];
  return inputs.some(
    (input) => input.matches('[type=password]') || SECRET_AUTOCOMPLETE.test(input.getAttribute('autocomplete') ?? ''),
  );
}

/** What is known of the names in one form. Once a secret, always one: also after its field is revealed or unmounted. */
export class KnownNames {
  #secrets = new Set<string>();
  /** The names that have had a field, and the paths to them. Both sets hold patterns, since rows move. */
  #shown = new Set<string>();
  /** The names that have had a `FileField`, as patterns too. */
  #files = new Set<string>();

  noteField({ name, secret, field, element }: FieldPort): void {
    // A format tells what it is for even where the app has turned autofill off.
    const hasSecretFormat = SECRET_AUTOCOMPLETE.test(field?.format?.hints?.autoComplete ?? '');
    this.#note(name, secret || hasSecretFormat || (!!element && isSecretControl(element)));
    if (field?.element.matches('[type=file]')) this.#files.add(patternOf(name));
  }

  noteControl(name: string, control: Element): void {
    this.#note(name, isSecretControl(control));
  }

  hadField = (name: string): boolean => this.#shown.has(patternOf(name));

  holdsFiles = (name: string): boolean => this.#files.has(patternOf(name));

  isSecret = (name: string): boolean =>
    this.#secrets.size > 0 && pathsTo(patternOf(name)).some((path) => this.#secrets.has(path));

  #note(name: string, secret: boolean): void {
    const pattern = patternOf(name);
    for (const path of pathsTo(pattern)) this.#shown.add(path);
    if (secret) this.#secrets.add(pattern);
  }
}

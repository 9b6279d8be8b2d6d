import type { Format, Issue, ParseResult } from '@fieldwright/formatters';
import {
  checkOption,
  invalid,
  issue,
  plainTextOf,
  sameValue,
  translate,
  unreadable,
} from '@fieldwright/formatters/internal';
import type { Messages } from '@fieldwright/formatters/internal';
import { misfitOf } from '@fieldwright/input/internal';
import { validator, type FieldRule } from '@fieldwright/validators';
import { keyOfText, type ItemReader } from '../../../controls/items/item-reader.ts';
import { addressIn } from './mailbox.ts';
import { tagSplitter } from './split-tags.ts';

/** How a `TagsField` reads its items. */
export interface TagOptions<T> {
  /** Reads and writes each item, such as `currencyFormat(...)`. Default: an item is its text. It may be written inline. */
  format?: Format<T>;
  /** Rules for each item, which may transform it. They must answer at once: put an async check in `rules`. */
  itemRules?: readonly FieldRule<NoInfer<T>>[];
  /**
   * The texts that end an item, beside Enter and a pasted line break or tab. Default: commas and semicolons, but with a
   * `format` no comma that may be part of a number or a date.
   */
  separators?: readonly string[];
}

const AS_TYPED: Format<string> = {
  format: (text) => String(text ?? ''),
  parse: (value) => ({ status: 'valid', value }),
};

const COMMA_IN_NUMBER = /\d,\d/;

const oneOrSeveral = (text: string) =>
  issue('one-or-several', '“{text}” may be one item or several. Use “;” between items, and no comma', { text });

/** A format that an app wrote may throw. */
function parseWith<T>(format: Format<T>, text: string): ParseResult<T> {
  try {
    return format.parse(text);
  } catch {
    return invalid(unreadable());
  }
}

function formatWith<T>(format: Format<T>, item: T): string {
  try {
    return format.format(item);
  } catch {
    return '';
  }
}

interface TagReader<T> extends ItemReader<T> {
  /** Whether an item is of the format's type. One from storage may be anything. */
  hasItemType(item: T): boolean;
}

/** Throws if an option is bad, and otherwise gives the options back. */
export function checkTagOptions<T>(options: TagOptions<T>): TagOptions<T> {
  const { format, itemRules = [], separators } = options;
  const isSeparator = (text: unknown) => typeof text === 'string' && text !== '';
  checkOption(
    !separators || (Array.isArray(separators) && separators.every(isSeparator)),
    'separators',
    'be a list of texts',
  );
  checkOption(Array.isArray(itemRules), 'itemRules', 'be a list');
  checkOption(
    format === undefined || typeof format?.parse === 'function',
    'format',
    'be a format, such as numberFormat()',
  );
  // This throws for anything in the list that is no rule.
  validator(...(itemRules as FieldRule<unknown>[]));
  return options;
}

/** `firstFormatOf` gives the format that an item was first shown in. In yen, `$12.50` must not turn into `¥13`. */
export function tagReader<T>(
  props: TagOptions<T> & { locale: string; messages?: Messages },
  firstFormatOf?: (item: T) => Format<T> | undefined,
): TagReader<T> {
  const { format = AS_TYPED as Format<never> as Format<T>, itemRules = [], separators, locale, messages } = props;
  checkTagOptions(props);
  const rules = validator(...(itemRules as FieldRule<unknown>[]));
  const textOf = (item: T) => formatWith(format, item) || String(item);
  const naming = (text: string, cause: Issue) => ({
    issue: issue('invalid-item', '“{text}”: {reason}', {
      text,
      reason: translate(cause, messages, locale),
      cause: cause.code,
    }),
  });

  function check(value: T, text: string): ReturnType<ItemReader<T>['read']> {
    const result = rules.validate(value, { locale });
    return result.valid ? { value: result.value as T } : naming(text, result.issues[0]!);
  }

  function readAsWritten(text: string): ReturnType<ItemReader<T>['read']> {
    const result = parseWith(format, text);
    if (result.status === 'valid') {
      // A number field reads `10,20` as 10.2 even where it writes no such comma. In a list, that may be 10 and 20.
      const mayBeSeveral = !separators && COMMA_IN_NUMBER.test(text) && !textOf(result.value).includes(',');
      return mayBeSeveral ? { issue: oneOrSeveral(text) } : check(result.value, text);
    }
    return naming(text, 'issue' in result ? result.issue : unreadable());
  }

  const isItem = (text: string) => 'value' in readAsWritten(text);

  /** Where the items are e-mail addresses, `Ann Roe <ann@example.com>` gives its address. */
  function read(text: string): ReturnType<ItemReader<T>['read']> {
    const result = readAsWritten(text);
    const address = 'issue' in result && addressIn(text);
    // A rule that only limits the length takes the address without its `@` too. It does not ask for addresses.
    return address && !isItem(address.replace('@', '')) ? readAsWritten(address) : result;
  }

  const reads = (text: string) => parseWith(format, text).status === 'valid';
  // A format that takes any words is one for plain text, in which a comma belongs to no number or date.
  const canRead = reads('any, words') ? undefined : reads;
  const joiner = separators ? (separators.find((one) => !/[\r\n]/.test(one)) ?? '\t') : canRead ? ';' : ',';
  return {
    joiner: joiner.trim() ? `${joiner.trimEnd()} ` : joiner,
    split: tagSplitter({ separators, canRead, isItem }),
    read,
    issueOf(item) {
      const first = firstFormatOf?.(item) ?? format;
      // Only the built-in formats of numbers, dates and times round, and they never throw.
      const misfit = first !== format && 'meaningOf' in first && 'meaningOf' in format && misfitOf(item, first, format);
      if (misfit) return naming(misfit.text, misfit.issue).issue;
      const text = textOf(item);
      const written = parseWith(format, text);
      const result = 'issue' in written ? naming(text, written.issue) : check(item, text);
      return 'issue' in result ? result.issue : undefined;
    },
    hasItemType(item) {
      const text = item === null ? '' : formatWith(format, item);
      const written = parseWith(format, text);
      return !!text && (written.status !== 'valid' || typeof written.value === typeof item);
    },
    textOf,
    plainTextOf: (item) => plainTextOf(format, item),
    isSame: (a, b) => sameValue(format, a, b),
    keyOf: (item) => (props.format ? plainTextOf(format, item) : keyOfText(String(item))),
  };
}

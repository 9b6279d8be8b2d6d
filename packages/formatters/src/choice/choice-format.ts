import { draftAt } from '../caret/cells.ts';
import { checkOption } from '../format/check-option.ts';
import { plainEdit } from '../format/defaults.ts';
import type { EditableFormat, ParseResult } from '../format/format.ts';
import { incomplete, invalid, issue, TEXT_LIMIT, tooLong } from '../format/result.ts';
import { sameParts, snapshot } from '../runtime/snapshot.ts';
import { fold } from '../text/fold.ts';
import { normalize } from '../text/normalize.ts';

/** One of the values of a `choiceFormat`: a value with its label, or a string or number that is its own label. */
export type Choice<T> = { value: T; label: string } | (T & (string | number));

/** Options of `choiceFormat`. */
export type ChoiceFormatOptions<T> =
  | {
      /** The values, in the order in which arrow keys pass through them. */
      choices: readonly Choice<T>[];
    }
  | {
      /** An alias of `choices`, to match `SelectField`. */
      options: readonly Choice<T>[];
    };

const MOST_NAMED = 5;

const tidy = (text: string) => normalize(text).normalize().trim().replace(/ +/g, ' ');

/** From strict to generous, so that `Résumé` and `Resume` can both be in one list. */
const SPELLINGS = [tidy, (text: string) => tidy(text).toLowerCase(), (text: string) => fold(tidy(text))];

/** One of a list, entered by its label. Case and accents are ignored, unless they tell two labels apart. */
export function choiceFormat<const T>(options: ChoiceFormatOptions<T> | readonly Choice<T>[]): EditableFormat<T> {
  const choices = choicesOf(options).map((choice) => ({
    ...choice,
    spellings: SPELLINGS.map((spell) => spell(choice.label)),
  }));
  checkOption(
    choices.every(({ spellings }) => spellings[0]) &&
      new Set(choices.map(({ spellings }) => spellings[0])).size === choices.length,
    'choices',
    'each have a label of its own',
  );

  function matching(text: string) {
    const found = SPELLINGS.map((spell) => spell(text)).map((spelling, level) =>
      choices.filter(({ spellings }) => spellings[level] === spelling),
    );
    return found.find((list) => list.length) ?? [];
  }

  function beginningWith(text: string) {
    const start = fold(tidy(text));
    return choices.filter(({ spellings }) => spellings[2]!.startsWith(start));
  }

  function parse(text: string): ParseResult<T> {
    if (text.length > TEXT_LIMIT) return invalid(tooLong(TEXT_LIMIT));
    if (!tidy(text)) return { status: 'empty' };
    const found = matching(text);
    if (found.length === 1) return { status: 'valid', value: found[0]!.value };
    if (found.length) return invalid(issue('ambiguous-choice', 'Enter exactly one of: {choices}', named(found)));
    const begun = beginningWith(text);
    if (begun.length) return incomplete(issue('incomplete-choice', 'Finish it as one of: {choices}', named(begun)));
    return invalid(issue('no-such-choice', 'Enter one of: {choices}', named(choices)));
  }

  /** An app's value is often a copy, from a server or a store. */
  function choiceOf(value: T) {
    const same = choices.find((one) => one.value === value);
    if (same || typeof value !== 'object') return same;
    const parts = snapshot(value);
    return choices.find((one) => sameParts(snapshot(one.value), parts));
  }

  return {
    parse,
    format: (value) => (value == null ? '' : (choiceOf(value)?.label ?? String(value))),
    equals: (a, b) => (choiceOf(a) ? choiceOf(a) === choiceOf(b) : sameParts(snapshot(a), snapshot(b))),
    edit(draft, change) {
      const next = plainEdit(draft, { ...change, text: change.text.replace(/^[\t\r\n]+|[\t\r\n]+$/g, '') });
      return change.text && next.text.length > TEXT_LIMIT ? { refused: tooLong(TEXT_LIMIT) } : next;
    },
    step({ text }, direction) {
      // As in a select, Down goes to the next. From an unfinished label, either key takes a label that it begins.
      const [current] = matching(text);
      const next = current
        ? choices[choices.indexOf(current) - direction]
        : beginningWith(text).at(direction > 0 ? -1 : 0);
      return next && draftAt(next.label);
    },
    hints: { autoComplete: 'off', spellCheck: false },
  };
}

function choicesOf<T>(options: ChoiceFormatOptions<T> | readonly Choice<T>[]): { value: T; label: string }[] {
  const given = Object(options) as { choices?: unknown; options?: unknown };
  const list = Array.isArray(options) ? options : (given.choices ?? given.options);
  // An empty list is allowed, since choices often arrive after the first render.
  checkOption(Array.isArray(list), 'choices', 'be a list');
  return (list as Choice<T>[]).map((choice) => {
    const full = typeof choice === 'object' ? choice : { value: choice, label: String(choice) };
    checkOption(full?.value != null && typeof full.label === 'string', 'choices', 'each have a value and a label');
    return full;
  });
}

/** The labels as a message lists them. */
function named(choices: { label: string }[]): { choices: string } {
  const labels = choices.slice(0, MOST_NAMED).map(({ label }) => label);
  return { choices: labels.join(', ') + (choices.length > MOST_NAMED ? ', …' : '') };
}

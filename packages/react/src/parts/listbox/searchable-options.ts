import { checkOption } from '@fieldwright/formatters/internal';
import { Options, type OptionList } from '../options/options.ts';
import { shallowEqual } from '../../core/provider/use-shallow.ts';
import type { ComboboxOption } from './props.ts';
import { searchKey } from './search-key.ts';

/** An option with what the field has worked out for it. */
export type ListedOption<T> = ComboboxOption<T> & { plainText: string; key: string };

/** An option's label and keywords, as a search compares them. */
interface Keys {
  label: string;
  keywords: string[];
}

/** The kinds of match, the best first. */
const MATCHES: ((keys: Keys, query: string, isKeywordAsTyped: boolean) => boolean)[] = [
  ({ label }, query) => label === query,
  // `CH` is Switzerland, but `Ch` is more likely the start of Chile.
  (_, __, isKeywordAsTyped) => isKeywordAsTyped,
  ({ label }, query) => label.startsWith(query),
  ({ keywords }, query) => keywords.includes(query),
  ({ label }, query) => label.includes(` ${query}`),
  ({ keywords }, query) => keywords.some((keyword) => keyword.startsWith(query)),
  () => true,
];

/** From strict to generous, so that `Résumé` and `Resume` can both be in one list. */
const SPELLINGS = [(text: string) => text.normalize().trim(), (text: string) => text.normalize().trim().toLowerCase()];

/** A Japanese keyboard shows the Latin letters of a syllable until it is whole: `とうk` is on the way to `とうき`. */
const UNFINISHED_KANA = /(?<=[ぁ-ー])[a-zａ-ｚ]{1,2}$/;

/** A list of options that can be searched. */
export class SearchableOptions<T> extends Options<T, ComboboxOption<T>> {
  #keys?: (Keys & { all: string })[];
  #byName?: Record<'label' | 'keyword', Map<string, ListedOption<T>[]>>;

  constructor(given: OptionList<T, ComboboxOption<T>>) {
    super(given);
    const isText = ({ label, keywords }: ComboboxOption<T>) =>
      typeof label === 'string' &&
      (keywords == null || (Array.isArray(keywords) && keywords.every((word) => typeof word === 'string')));
    checkOption(this.list.every(isText), 'options', 'have strings as their labels and keywords');
  }

  override isMadeFrom(given: OptionList<T, ComboboxOption<T>>): boolean {
    const isAlike = ({ group, keywords }: ComboboxOption<T>, index: number) => {
      const other = given[index] as ComboboxOption<T>;
      return other.group === group && shallowEqual(other.keywords, keywords);
    };
    return super.isMadeFrom(given) && this.list.every(isAlike);
  }

  optionOf(value: unknown): ListedOption<T> | undefined {
    return this.list[this.indexOf(value)];
  }

  /** The options that hold every word of a text, the best match first. The options of a group stay together. */
  search(text: string): ListedOption<T>[] {
    const query = searchKey(text);
    if (!query) return this.list;
    const [words, typed] = [query.split(' '), text.trim()];
    const hasEveryWord = (all: string) => words.every((word) => all.includes(word));
    const byRank = MATCHES.map((): ListedOption<T>[] => []);
    this.#searchKeys.forEach((keys, index) => {
      if (!hasEveryWord(keys.all)) return;
      const option = this.list[index]!;
      const isKeywordAsTyped = !!option.keywords?.includes(typed);
      byRank[MATCHES.findIndex((matches) => matches(keys, query, isKeywordAsTyped))]!.push(option);
    });
    const found = grouped(([] as ListedOption<T>[]).concat(...byRank));
    return found.length || !UNFINISHED_KANA.test(text) ? found : this.search(text.replace(UNFINISHED_KANA, ''));
  }

  /** The options whose label, or one of whose keywords, is the whole of a text. */
  named(text: string, by: 'label' | 'keyword'): ListedOption<T>[] {
    if (!this.#byName) {
      const byName = (this.#byName = { label: new Map(), keyword: new Map() });
      this.#searchKeys.forEach(({ label, keywords }, index) => {
        addTo(byName.label, label, this.list[index]!);
        for (const keyword of new Set(keywords)) addTo(byName.keyword, keyword, this.list[index]!);
      });
    }
    return this.#byName[by].get(searchKey(text)) ?? [];
  }

  /** Whether the label of an option other than this one begins with a text. */
  hasOtherLabelStarting(text: string, { value }: ComboboxOption<T>): boolean {
    const [query, own] = [searchKey(text), this.indexOf(value)];
    return this.#searchKeys.some(({ label }, index) => index !== own && label.startsWith(query));
  }

  /** Whether a label or a keyword begins with a text. */
  hasNameStarting(text: string): boolean {
    const query = searchKey(text);
    return this.#searchKeys.some(({ label, keywords }) => [label, ...keywords].some((name) => name.startsWith(query)));
  }

  /** Made at the first search. Most lists on a page are never searched. */
  get #searchKeys(): (Keys & { all: string })[] {
    return (this.#keys ??= this.list.map((option) => {
      const [label, keywords] = [searchKey(option.label), option.keywords?.map(searchKey) ?? []];
      return { label, keywords, all: [label, ...keywords].join('\n') };
    }));
  }
}

/** Of options whose labels differ at most in case and accents, those that are spelled most like a text. */
export function closestTo<Option extends { label: string }>(text: string, options: Option[]): Option[] {
  const alike = SPELLINGS.map((spell) => options.filter(({ label }) => spell(label) === spell(text)));
  return alike.find((list) => list.length) ?? options;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Moves each option up to the first of its group. */
function grouped<Option extends { group?: string }>(options: Option[]): Option[] {
  if (!options.some(({ group }) => group)) return options;
  const groups = new Map<string | undefined, Option[]>();
  for (const option of options) addTo(groups, option.group, option);
  return [...groups.values()].flat();
}

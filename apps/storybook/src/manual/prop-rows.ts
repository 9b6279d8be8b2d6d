/** A prop as react-docgen-typescript describes it. */
export interface DocgenProp {
  name: string;
  description: string;
  required: boolean;
  type: { name: string; value?: { value: string }[] };
  parent?: { name: string };
}

/** The interfaces whose props most fields have in common. */
const SHARED = ['FieldProps', 'BoxProps', 'EditingOptions'];

/** Types that follow from another prop, as a reader would write them. */
const PLAIN_TYPES: [RegExp, string][] = [
  [/NumberValue<V>/g, 'number | string'],
  [/TextValue<Nullable>/g, 'string | null'],
  [/^Omit<Format<T>.*/, 'Format<T>'],
  [/\breadonly /g, ''],
  [/"/g, "'"],
];

/** A prop's type without what is there only for the compiler. */
export function typeOf({ type }: Pick<DocgenProp, 'type'>): string {
  let text = type.value?.map(({ value }) => value).join(' | ') ?? type.name;
  while (text.includes('NoInfer<')) text = unwrap(text, 'NoInfer<');
  if (/^\(\(.*\) => [^()]*\)$/.test(text)) text = text.slice(1, -1);
  return PLAIN_TYPES.reduce((text, [written, plain]) => text.replace(written, plain), text);
}

function unwrap(text: string, opening: string): string {
  const start = text.indexOf(opening);
  let end = start + opening.length;
  for (let depth = 1; end < text.length; end++) {
    if (text[end] === '<') depth++;
    else if (text[end] === '>' && text[end - 1] !== '=' && --depth === 0) break;
  }
  return text.slice(0, start) + text.slice(start + opening.length, end) + text.slice(end + 1);
}

/** A component's own props, the required ones first, and those that it shares with other fields. */
export function groupProps(props: DocgenProp[]): { own: DocgenProp[]; shared: DocgenProp[] } {
  // The type of `value` is what sets one field apart from the next.
  const isShared = ({ name, parent }: DocgenProp) => name !== 'value' && SHARED.includes(parent?.name ?? '');
  const rank = ({ name, required }: DocgenProp) => (required ? 0 : name === 'value' ? 1 : 2);
  return {
    own: props.filter((prop) => !isShared(prop)).sort((a, b) => rank(a) - rank(b)),
    shared: props.filter(isShared),
  };
}

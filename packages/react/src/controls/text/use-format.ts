import type { Format, Issue } from '@fieldwright/formatters';
import { invalid } from '@fieldwright/formatters/internal';
import { useMemo } from 'react';
import { boundsCrossed } from '../../core/controller/bounds-crossed.ts';
import { useSettings } from '../../core/provider/field-provider.tsx';
import { useShallow } from '../../core/provider/use-shallow.ts';
import { fromProps } from '../../core/provider/bad-props.ts';

interface Made<F> {
  format: F;
  optionsIssue?: Issue;
}

/**
 * Makes a field's format from the props that are its options, and gives the other props back. `valueType` names what the
 * format takes, for the warning about a value of another type.
 */
export function useFormat<
  Options,
  F extends Format<unknown>,
  Props extends object & { locale?: string },
  Name extends string,
>(
  create: (options: Options) => F,
  props: Props,
  names: readonly Name[],
  valueType = 'a string',
): [format: F, rest: Omit<Props, Name> & { optionsIssue?: Issue }] {
  const { locale } = useSettings();
  const picked: Record<string, unknown> = { locale: props.locale ?? locale };
  const rest: Record<string, unknown> = { valueType };
  for (const name in props) (names.includes(name as string as Name) ? picked : rest)[name] = props[name];
  const options = useShallow(picked);
  const { format, optionsIssue } = useMemo(() => make(create, options as Options), [create, options]);
  rest.optionsIssue = optionsIssue;
  return [format, rest as Omit<Props, Name>];
}

/** Shows a value as it is, for a field that has no format to use. */
export const PLAIN_FORMAT: Format<unknown> = {
  format: (value) => String(value ?? ''),
  parse: () => ({ status: 'empty' }),
};

/** With options that cannot work, the field keeps its text, but reads no value from it. */
function make<Options, F extends Format<unknown>>(create: (options: Options) => F, options: Options): Made<F> {
  try {
    return { format: create(options) };
  } catch {
    // Bounds may cross through what a person enters in another field, which is no mistake of the developer's.
    const [format, badProps] = fromProps(
      // One of these throws too, unless the only fault is how the bounds go together.
      () => (create({ ...options, min: undefined }), create({ ...options, max: undefined })),
      () => standIn(create, options),
    );
    const { min, max } = options as { min: unknown; max: unknown };
    const optionsIssue = badProps ?? boundsCrossed(format.format(min), format.format(max));
    const parse = (text: string) => (text.trim() ? invalid(optionsIssue) : format.parse(text));
    return { format: { ...format, parse, parseDraft: parse, step: undefined }, optionsIssue };
  }
}

/** The format that comes nearest to bad options: with no bounds, or with no options at all. */
function standIn<Options, F>(create: (options: Options) => F, options: Options): F {
  for (const fewer of [{ ...options, min: undefined, max: undefined }, {}]) {
    try {
      return create(fewer as Options);
    } catch {
      // The fault is in another option, or one is required.
    }
  }
  return PLAIN_FORMAT as F;
}

import { useMemo } from 'react';
import { useSettings } from '../provider/field-provider.tsx';
import { useShallow } from '../provider/use-shallow.ts';

/** Makes a field's format from the props that are its options, and gives the other props back. */
export function useFormat<Options, Made, Props extends object & { locale?: string }, Name extends string>(
  create: (options: Options) => Made,
  props: Props,
  names: readonly Name[],
): [format: Made, rest: Omit<Props, Name>] {
  const { locale } = useSettings();
  const picked: Record<string, unknown> = { locale: props.locale ?? locale };
  const rest: Record<string, unknown> = {};
  for (const name in props) (names.includes(name as string as Name) ? picked : rest)[name] = props[name];
  const options = useShallow(picked);
  return [useMemo(() => create(options as Options), [create, options]), rest as Omit<Props, Name>];
}

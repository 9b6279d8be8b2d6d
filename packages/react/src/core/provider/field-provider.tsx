import type { Issue } from '@fieldwright/formatters';
import { issue, translate, type Messages } from '@fieldwright/formatters/internal';
import type { EditingOptions } from '@fieldwright/input/internal';
import { createContext, useContext, useMemo, type ReactNode } from 'react';
import type { FieldProps } from '../controller/props.ts';
import { useShallow } from './use-shallow.ts';

/** The props that a provider can set for all the fields under it. */
export type FieldDefaults = Pick<
  FieldProps<unknown>,
  'size' | 'labelPlacement' | 'validateOn' | 'showValid' | 'showAllErrors'
> &
  Pick<EditingOptions, 'commit' | 'invalidText' | 'invalidKeys'>;

/** Props of `FieldProvider`. Omitted props come from the parent provider. */
export interface FieldProviderProps {
  /** A language tag. Default: `en-US`. The system's locale is never used, because server and browser can differ. */
  locale?: string;
  /** A catalog from `@fieldwright/messages`, or your own wording, by issue code or label key. */
  messages?: Messages;
  /** Props for every field that does not set them itself. */
  defaults?: FieldDefaults;
  children?: ReactNode;
}

export interface Settings {
  locale: string;
  messages?: Messages;
  defaults?: FieldDefaults;
}

const SettingsContext = /* @__PURE__ */ createContext<Settings>({ locale: 'en-US' });

/** Sets the locale, the messages and the default props of the fields under it. It is optional. */
export function FieldProvider({ locale, children, ...props }: FieldProviderProps): ReactNode {
  const outer = useSettings();
  const messages = useShallow(props.messages);
  const defaults = useShallow(props.defaults);
  const settings = useMemo(
    () => ({
      locale: locale ?? outer.locale,
      messages: { ...outer.messages, ...messages },
      defaults: { ...outer.defaults, ...defaults },
    }),
    [outer, locale, messages, defaults],
  );
  return <SettingsContext.Provider value={settings}>{children}</SettingsContext.Provider>;
}

export const useSettings = (): Settings => useContext(SettingsContext);

/** Gives an issue's message in the provider's language. */
export function useTranslate(): (issue: Issue) => string {
  const { messages, locale } = useSettings();
  return (issue) => translate(issue, messages, locale);
}

/** Gives a control's label: `label('clear', 'Clear')` looks up `label.clear`, and falls back on the English template. */
export function useLabel(): (key: string, english: string, params?: Record<string, unknown>) => string {
  const say = useTranslate();
  return (key, english, params) => say(issue(`label.${key}`, english, params));
}

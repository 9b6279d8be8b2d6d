import type { Issue } from '@fieldwright/formatters';
import { translate } from '@fieldwright/formatters/internal';
import type { ReactNode } from 'react';
import type { Settings } from '../provider/field-provider.tsx';
import type { FieldProps } from './props.ts';
import type { FieldView } from './view.ts';

/** The messages under a field, each once: its notice first, then its own errors or warnings, or the app's error. */
export function messagesOf(
  { status, issues, notice }: FieldView<unknown>,
  { error, showAllErrors }: Pick<FieldProps<unknown>, 'error' | 'showAllErrors'>,
  settings: Settings,
): ReactNode[] {
  if (!issues.length && !notice && !error) return [];
  const say = (issue: Issue) => translate(issue, settings.messages, settings.locale);
  const own = (showAllErrors ? issues : issues.slice(0, 1)).map(say);
  const apps = error && error !== true ? [error] : [];
  // The field's own error is about the text now on screen, so it goes before the app's.
  const verdict = status === 'error' ? [...own, ...(showAllErrors ? apps : [])] : error ? apps : own;
  return [...new Set(notice ? [...[notice.issue, ...(notice.more ?? [])].map(say), ...verdict] : verdict)];
}

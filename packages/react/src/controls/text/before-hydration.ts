import type { useLabel } from '../../core/provider/field-provider.tsx';

const PATTERN_SYNTAX = /[\\^$.*+?()[\]{}|/]/g;

/**
 * Until the page's script runs, a hidden input holds the first value. These attributes have the browser stop a submit
 * of any other text.
 */
export const onlyFirstText = (text: string, label: ReturnType<typeof useLabel>) => ({
  pattern: text.replace(PATTERN_SYNTAX, '\\$&'),
  required: !!text,
  title: label('notReady', 'The page is still loading. Try again in a moment'),
});

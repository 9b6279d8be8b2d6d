import type { ForwardedRef, KeyboardEvent } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField } from '../../../controls/text/formatted-field.tsx';
import { Icon } from '../../../core/frame/icon.tsx';
import { useTextInput, type TextInputProps } from '../use-text-input.ts';

/** Props of `SearchField`. */
export type SearchFieldProps<Nullable extends boolean = false> = TextInputProps<
  Nullable,
  {
    /** Called with the text when Enter is pressed. A form around the field is submitted as well. */
    onSearch?: (text: string) => void;
  }
>;

const LENS = 'M7 2.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5M10.5 10.5l3.25 3.25';

/** A search input. Its clear button, or Escape, empties it. */
export const SearchField = /* @__PURE__ */ withRef(function SearchField<Nullable extends boolean = false>(
  { onSearch, ...props }: SearchFieldProps<Nullable>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    props.onKeyDown?.(event);
    const { key, keyCode, isComposing, defaultPrevented } = event.nativeEvent;
    // Safari sends the Enter that confirms a composition after `compositionend`, with key code 229.
    if (defaultPrevented || isComposing || keyCode === 229) return;
    if (key === 'Enter') onSearch?.(event.currentTarget.value);
    if (key === 'Escape' && input.text && !props.readOnly) {
      event.preventDefault();
      input.setText('', 'clear');
      // Otherwise the next Escape would bring the query back, and never reach a dialog.
      input.commit();
    }
  }

  const attributes = { type: 'search', enterKeyHint: 'search', ...props, onKeyDown };
  const input = useTextInput<Nullable>(attributes as TextInputProps<Nullable>, ref);
  const { clearable = true, startAdornment = <Icon path={LENS} /> } = props;
  return <FormattedField input={input} props={{ ...props, clearable, startAdornment }} kind="fw-text fw-search" />;
});

import type { Listbox } from './listbox.ts';

/** How many options Page Up and Page Down pass. */
const PAGE = 10;

/** The keys of the ARIA combobox pattern. Escape is the popup's. Returns whether the key is used up. */
export function answerKey<T>(list: Listbox<T>, { key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  const { view, activeOption, field } = list;
  if (ctrlKey || metaKey) return false;
  if (view?.status === 'failed' && (key === 'Enter' || key === 'ArrowDown')) {
    // The label of an option that was given is a value even without the list, so Enter goes on to the field.
    if (key === 'Enter' && list.source.read(view.query).status === 'valid') return false;
    list.retry();
    return true;
  }

  switch (key) {
    case 'ArrowDown':
    case 'ArrowUp': {
      const down = key === 'ArrowDown';
      if (shiftKey) return false;
      if (altKey && down) list.open();
      else if (altKey) list.close();
      else if (view) list.move(down ? 1 : -1);
      else list.open(down ? 'first' : 'last');
      return true;
    }
    case 'PageDown':
    case 'PageUp':
      if (view) list.move(key === 'PageDown' ? PAGE : -PAGE);
      return !!view;
    case 'ArrowLeft':
    case 'ArrowRight':
    case 'Home':
    case 'End':
      // The person is back in the text.
      list.activate(-1);
      return false;
    case 'Enter':
      if (activeOption) list.pick(activeOption);
      return !!activeOption;
    case 'Tab':
      if (activeOption && !field.multiple) list.pick(activeOption);
      list.close();
      return false;
    default:
      return false;
  }
}

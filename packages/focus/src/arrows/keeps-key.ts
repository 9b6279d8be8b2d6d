import { closest } from '../dom/tree.ts';
import { needsKey } from '../keys/text-keys.ts';
import { VERTICAL } from './directions.ts';

/** Whether an element is a select that opens, and so can be used without Up and Down. */
export function isDropDown(element: HTMLElement): boolean {
  const { localName, multiple, size } = element as HTMLSelectElement;
  return localName === 'select' && !multiple && size <= 1;
}

/** Whether a control keeps a key from the region around it. Passing through a drop-down must not change its value. */
export function keepsKey(element: HTMLElement, key: string): boolean {
  const vertical = key === 'ArrowUp' || key === 'ArrowDown';
  if (vertical && isDropDown(element) && closest(element, `[${VERTICAL}]`)) return false;
  return needsKey(element, key);
}

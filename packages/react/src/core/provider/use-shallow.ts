import { useRef } from 'react';

export function shallowEqual(a: object | undefined, b: object | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const keys = Object.keys(a) as (keyof object)[];
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && Object.is(a[key], b[key]));
}

/** Keeps an inline object's identity for as long as its entries stay the same. */
export function useShallow<T extends object | undefined>(value: T): T {
  const kept = useRef(value);
  if (!shallowEqual(kept.current, value)) kept.current = value;
  return kept.current;
}

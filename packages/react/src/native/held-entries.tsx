import type { ReactNode } from 'react';

interface Props {
  props: { name?: string; form?: string; disabled?: boolean };
  texts: string[];
}

/** Submits what the owner holds and the control cannot, such as a value that is not among its options. */
export function HeldEntries({ props: { name, form, disabled }, texts }: Props): ReactNode {
  return (
    name && texts.map((text, index) => <input key={index} type="hidden" {...{ name, form, disabled }} value={text} />)
  );
}

import type { ReactNode } from 'react';

export interface Option {
  value: string;
  label: string;
}

/** A library's combobox, set up as its documentation shows, with its own search. */
export type Combobox = (props: {
  options: Option[];
  /** The most rows to draw. Without it, the library draws as many as it does by default. */
  limit?: number;
  onChange(value: string | null): void;
}) => ReactNode;

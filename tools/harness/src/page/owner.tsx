import { useState, type ElementType, type ReactNode } from 'react';

interface Props {
  field: ElementType;
  start?: unknown;
  /** Echoes each value this many milliseconds late. */
  lag?: number;
  /** What the owner makes of a value. */
  accept?(value: unknown, held: unknown): unknown;
  onChange?(value: unknown, details: unknown): void;
  [prop: string]: unknown;
}

/** An app that owns a field's value, and shows it as JSON in an `<output>`. */
export function Owner({
  field: Field,
  start = null,
  lag,
  accept = (value) => value,
  onChange,
  ...props
}: Props): ReactNode {
  const [value, setValue] = useState(start);

  function change(next: unknown, details: unknown): void {
    onChange?.(next, details);
    const echo = () => setValue((held: unknown) => accept(next, held));
    if (lag) setTimeout(echo, lag);
    else echo();
  }

  return (
    <>
      <Field label="Field" {...props} value={value} onChange={change} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}

export const heldIn = (container: Element): unknown => JSON.parse(container.querySelector('output')!.value);

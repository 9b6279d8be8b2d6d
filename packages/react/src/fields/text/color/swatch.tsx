import { useRef, type ReactNode } from 'react';
import { useCommitEffect } from '../../../core/controller/use-commit-effect.ts';
import type { FormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { useLabel } from '../../../core/provider/field-provider.tsx';

interface Props {
  input: FormattedInput<unknown>;
  /** What the text on screen reads as. */
  color?: string;
  disabled?: boolean;
}

/** The colour, under an unseen native picker. That knows no opacity, so the text's own is kept. */
export function Swatch({ input: { setText, commit, inputProps }, color, disabled }: Props): ReactNode {
  const label = useLabel();
  const ref = useRef<HTMLInputElement>(null);

  // React's `onChange` cannot tell a drag in the picker (`input`) from the final choice (`change`).
  useCommitEffect(() => {
    const picker = ref.current!;
    const opaque = color?.slice(0, 7) ?? '#000000';
    if (picker.value !== opaque) picker.value = opaque;

    function pick({ type }: Event): void {
      setText(picker.value + (color?.slice(7) ?? ''), 'pick');
      if (type === 'change') commit();
    }
    for (const type of ['input', 'change']) picker.addEventListener(type, pick);
    return () => ['input', 'change'].forEach((type) => picker.removeEventListener(type, pick));
  });

  return (
    <span className="fw-swatch">
      <svg viewBox="0 0 2 2" aria-hidden="true">
        <path d="M0 0h1v2h1V1H0z" fill="currentColor" />
        {color && <rect width="2" height="2" fill={color} />}
      </svg>
      <input
        ref={ref}
        type="color"
        // It is no part of the form, whose reset would blacken it.
        form=""
        disabled={disabled}
        aria-label={label('pickColor', 'Choose from a palette')}
        aria-controls={inputProps.id}
      />
    </span>
  );
}

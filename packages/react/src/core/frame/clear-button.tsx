import type { MouseEventHandler, ReactNode } from 'react';
import { useLabel } from '../provider/field-provider.tsx';
import { BoxButton } from './box.tsx';
import { Icon } from './icon.tsx';

/** The button that empties a field. `controls` is the id of the field's control. */
export function ClearButton({ controls, onClick }: { controls: string; onClick: MouseEventHandler }): ReactNode {
  const label = useLabel();
  return (
    <BoxButton aria-label={label('clear', 'Clear')} aria-controls={controls} tabIndex={-1} onClick={onClick}>
      <Icon path="M4.5 4.5l7 7M11.5 4.5l-7 7" />
    </BoxButton>
  );
}

import { useEffect, useRef, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import type { FormattedInput } from '../../controls/text/use-formatted-input.ts';
import { BoxButton } from '../../core/frame/box.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';

const FIRST_REPEAT = 400;
const NEXT_REPEATS = 60;

/** Minus and plus buttons that repeat while held. The arrow keys do the same, so they are no tab stops. */
export function Steppers({ input, disabled }: { input: FormattedInput<unknown>; disabled?: boolean }): ReactNode {
  const label = useLabel();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  // A button that is disabled or removed while held gets no pointerup.
  useEffect(() => () => clearTimeout(timer.current), [disabled]);

  function repeat(direction: 1 | -1, large: boolean, delay: number): void {
    input.step(direction, large);
    timer.current = setTimeout(() => repeat(direction, large, NEXT_REPEATS), delay);
  }

  function release(event: PointerEvent): void {
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    if (event.pointerType === 'touch') input.commit();
  }

  const button = (direction: 1 | -1) => ({
    disabled,
    tabIndex: -1,
    'aria-controls': input.inputProps.id,
    onPointerDown(event: PointerEvent) {
      if (event.button) return;
      // On a touch screen, focus would raise the keyboard over the buttons.
      if (event.pointerType !== 'touch') input.focus();
      clearTimeout(timer.current);
      repeat(direction, event.shiftKey, FIRST_REPEAT);
    },
    onPointerUp: release,
    onPointerLeave: release,
    onPointerCancel: release,
    onContextMenu: (event: MouseEvent) => timer.current !== undefined && event.preventDefault(),
    onClick(event: MouseEvent) {
      // A screen reader clicks with no pointer.
      if (event.detail) return;
      input.step(direction);
      input.commit();
    },
  });

  return (
    <span className="fw-steppers">
      <BoxButton aria-label={label('decrease', 'Decrease')} {...button(-1)}>
        <Icon path="M3.5 8h9" />
      </BoxButton>
      <BoxButton aria-label={label('increase', 'Increase')} {...button(1)}>
        <Icon path="M3.5 8h9M8 3.5v9" />
      </BoxButton>
    </span>
  );
}

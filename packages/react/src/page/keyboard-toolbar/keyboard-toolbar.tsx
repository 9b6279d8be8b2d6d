import { adjacentField, CONTROLS, formOf, moveFocus, submit } from '@fieldwright/focus/internal';
import { useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { blurOnScroll, blurOnTapOutside } from './dismiss.ts';
import { useServedField, type Served } from './use-served-field.ts';
import { holdAboveKeyboard } from './viewport.ts';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';

/** Props of `KeyboardToolbar`. Other attributes go to the bar. */
export interface KeyboardToolbarProps extends HTMLAttributes<HTMLDivElement> {
  /** The app's own buttons. A press on one leaves focus and caret in the field. */
  children?: ReactNode;
  /** Shows the toolbar only on devices with a touch screen. Default: `false`. */
  touchOnly?: boolean;
  /** A tap on an empty part of the page dismisses the keyboard. Default: `false`. */
  dismissOnTapOutside?: boolean;
  /** Scrolling the page dismisses the keyboard. Default: `false`. */
  dismissOnScroll?: boolean;
  /** Called after Done has dismissed the keyboard. */
  onDone?: () => void;
}

const NUMBER_PADS = 'input:is([inputmode=numeric],[inputmode=decimal],[inputmode=tel],[type=tel],[type=number])';

/** Does what the Return key would: the field and its form hear of it, and if neither acts the form is submitted. */
function pressReturn(field: HTMLElement): void {
  const key = { key: 'Enter', code: 'Enter', keyCode: 13, bubbles: true, cancelable: true, composed: true };
  const isUnhandled = field.dispatchEvent(new KeyboardEvent('keydown', key));
  field.dispatchEvent(new KeyboardEvent('keyup', key));
  if (!isUnhandled) return;
  const form = formOf(field);
  if (form) submit(form);
  else field.blur();
}

/**
 * A bar above the on-screen keyboard, with Previous, Next, Done and your own buttons. It shows while a field has focus
 * in its form or dialog, or anywhere on the page if it is in neither.
 */
export function KeyboardToolbar({ touchOnly, ...props }: KeyboardToolbarProps): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  const served = useServedField(anchor, touchOnly);
  return (
    <div ref={anchor} className="fw-keyboard-toolbar-anchor">
      {served && <Bar served={served} {...props} />}
    </div>
  );
}

function Bar({
  served: { root, field, hasPrevious, hasNext },
  dismissOnTapOutside,
  dismissOnScroll,
  onDone,
  className,
  children,
  ...attributes
}: KeyboardToolbarProps & { served: Served }): ReactNode {
  const label = useLabel();
  const bar = useRef<HTMLDivElement>(null);

  useCommitEffect(() => holdAboveKeyboard(bar.current!, field), [field]);
  useCommitEffect(
    () => (dismissOnTapOutside ? blurOnTapOutside(field, bar.current!) : undefined),
    [field, dismissOnTapOutside],
  );
  useCommitEffect(() => (dismissOnScroll ? blurOnScroll(field, bar.current!) : undefined), [field, dismissOnScroll]);
  // The app's buttons too, since Tab would stop at them.
  useCommitEffect(() => {
    for (const control of bar.current!.querySelectorAll<HTMLElement>(CONTROLS)) control.tabIndex = -1;
  });

  // Not `disabled`: a press on a disabled button cannot be kept from blurring the field.
  const step = (backward: boolean) => ({
    'aria-disabled': !(backward ? hasPrevious : hasNext),
    onClick: () => moveFocus(adjacentField(root, { backward })),
  });

  function done(): void {
    field.blur();
    onDone?.();
  }

  return (
    <div
      role="toolbar"
      aria-label={label('keyboardToolbar', 'Keyboard toolbar')}
      {...attributes}
      ref={bar}
      className={classes('fw-keyboard-toolbar', className)}
      onMouseDownCapture={(event) => event.preventDefault()}
    >
      <button type="button" aria-label={label('previous', 'Previous')} {...step(true)}>
        <Icon path="M3 10.5l5-5 5 5" />
      </button>
      <button type="button" aria-label={label('next', 'Next')} {...step(false)}>
        <Icon path="M3 5.5l5 5 5-5" />
      </button>
      <div className="fw-keyboard-toolbar-actions">{wholeText(children)}</div>
      {field.matches(NUMBER_PADS) && (
        <button type="button" aria-label={label('return', 'Return')} onClick={() => pressReturn(field)}>
          <Icon path="M13 3.5v4a2 2 0 0 1-2 2H3m3-3l-3 3 3 3" />
        </button>
      )}
      <button type="button" className="fw-keyboard-toolbar-done" onClickCapture={ignoreSecondClick} onClick={done}>
        {label('done', 'Done')}
      </button>
    </div>
  );
}

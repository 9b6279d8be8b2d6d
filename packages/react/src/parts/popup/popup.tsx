import { useRef, type HTMLAttributes, type MouseEvent, type ReactNode } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { classes } from '../../core/frame/frame.tsx';
import { onDismiss, type DismissCause } from './dismiss.ts';
import { placePopup } from './place-popup.ts';
import { ignoreSecondClick } from '../button/ignore-second-click.ts';

interface Props extends HTMLAttributes<HTMLDivElement> {
  /** The person has pressed Escape, or has pressed the pointer outside the field. */
  onClose(cause: DismissCause): void;
}

/** A double click picks one option or day. A button that stays, such as "Next month", takes every click. */
const onClick = (event: MouseEvent) => ignoreSecondClick(event, (event.target as Element).closest('button, select'));

/**
 * A picker's popup. Render it in the field's `Frame`, after the `Box`, while it is open. It is drawn in the top layer,
 * but stays inside the field in the document, so that a dialog's focus trap and the page's theme include it.
 */
export function Popup({ onClose, className, ...attributes }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const close = useRef(onClose);
  useCommitEffect(() => void (close.current = onClose));
  useCommitEffect(() => {
    const popup = ref.current!;
    const frame = popup.closest('.fw-field')!;
    const stopPlacing = placePopup(popup, frame.querySelector('.fw-box')!);
    const stopListening = onDismiss(frame, (cause) => close.current(cause));
    return () => {
      stopPlacing();
      stopListening();
    };
  }, []);
  return <div {...attributes} ref={ref} className={classes('fw-popup', className)} onClickCapture={onClick} />;
}

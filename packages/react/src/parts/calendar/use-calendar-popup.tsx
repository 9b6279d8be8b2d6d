import type { Issue } from '@fieldwright/formatters';
import {
  useId,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type KeyboardEventHandler,
  type ReactNode,
} from 'react';
import type { FieldProps } from '../../core/controller/props.ts';
import { wholeFieldFocus, type FocusProps } from '../../core/controller/whole-field-focus.ts';
import { BoxButton } from '../../core/frame/box.tsx';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import type { DismissCause } from '../popup/dismiss.ts';
import { Popup } from '../popup/popup.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { ignoreSecondClick } from '../button/ignore-second-click.ts';
import { BAD_PROPS } from '../../core/provider/bad-props.ts';

const CALENDAR_ICON = 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v2M10.5 2v2';

interface Props extends FocusProps, Pick<FieldProps<unknown>, 'classNames'> {
  disabled?: boolean;
  readOnly?: boolean;
  onKeyDown?: KeyboardEventHandler<HTMLInputElement>;
}

export interface CalendarPopup {
  /** The input or the button that opened the popup, while it is open. */
  opener?: HTMLElement;
  /** For the `after` of the box. `labelId` tells the buttons of several fields apart. */
  button(labelId: string | undefined): ReactNode;
  /** The popup around a calendar. Draw it only while there is an `opener`. */
  around(calendar: ReactNode): ReactNode;
  /** Closes the popup. Focus goes to `next`, or else back to the opener. */
  close(next?: HTMLElement): void;
  /** For each text input. */
  onKeyDown: KeyboardEventHandler<HTMLInputElement>;
  /** For each other part of the field that takes focus. */
  focusProps: Required<FocusProps>;
}

/** Opens and closes the calendar of a field, and takes focus there and back. */
export function useCalendarPopup(props: Props, optionsIssue: Issue | undefined): CalendarPopup {
  const label = useLabel();
  const id = useId();
  const popupButton = useRef<HTMLElement>(undefined);
  const [opener, setOpener] = useState<HTMLElement>();
  const locked = props.disabled || props.readOnly || optionsIssue === BAD_PROPS;
  if (locked && opener) setOpener(undefined);
  const focusProps = wholeFieldFocus(props);
  const name = label('calendar', 'Calendar');

  function open(from: HTMLElement): void {
    popupButton.current = from.closest('.fw-box')!.querySelector<HTMLElement>('.fw-calendar-button')!;
    setOpener(from);
  }

  function close(next = opener): void {
    // Focus moves first. A browser may fire no `blur` for an element that is removed.
    next?.focus({ preventScroll: true });
    setOpener(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    props.onKeyDown?.(event);
    if (event.key !== 'ArrowDown' || !event.altKey || event.defaultPrevented || locked) return;
    event.preventDefault();
    open(event.currentTarget);
  }

  function onBlur(event: FocusEvent<HTMLElement>): void {
    focusProps.onBlur(event);
    if (event.relatedTarget && !event.currentTarget.contains(event.relatedTarget)) setOpener(undefined);
  }

  const button = (labelId: string | undefined) => (
    <BoxButton
      className="fw-calendar-button"
      aria-label={name}
      aria-describedby={labelId}
      aria-haspopup="dialog"
      aria-expanded={!!opener}
      aria-controls={opener && id}
      disabled={locked}
      onClickCapture={ignoreSecondClick}
      onClick={(event) => (opener ? close(event.currentTarget) : open(event.currentTarget))}
      {...focusProps}
    >
      <Icon path={CALENDAR_ICON} />
    </BoxButton>
  );

  function dismiss(cause: DismissCause): void {
    // Moving focus would take it back from the other frame.
    if (cause === 'other-frame') setOpener(undefined);
    // After a press outside, focus waits on the button: on the input it would bring up a phone's keyboard.
    else close(cause === 'outside' ? popupButton.current : opener);
  }

  const around = (calendar: ReactNode) => (
    <Popup
      id={id}
      role="dialog"
      aria-label={name}
      tabIndex={-1}
      className={classes('fw-calendar-popup', props.classNames?.popup)}
      onClose={dismiss}
      onFocus={focusProps.onFocus}
      onBlur={onBlur}
    >
      {calendar}
    </Popup>
  );

  return { opener: locked ? undefined : opener, button, around, close, onKeyDown, focusProps };
}

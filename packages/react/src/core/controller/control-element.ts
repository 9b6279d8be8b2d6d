/** A control, or the input of a group that Tab would land on, or that the group's error is about. */
export const focusTargetOf = (element: HTMLElement): HTMLElement =>
  element.querySelector<HTMLElement>('[type=radio]:checked:enabled, [data-at-fault]') ??
  element.querySelector('input:enabled') ??
  element;

/** Whether a control takes no edit. A disabled `<fieldset>` counts too: its buttons still get pointer events. */
export const isLocked = (props: { readOnly?: boolean; disabled?: boolean }, element?: HTMLElement): boolean =>
  !!(props.readOnly || props.disabled || element?.matches(':disabled'));

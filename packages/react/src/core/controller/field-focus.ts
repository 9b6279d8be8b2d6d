/** Follows focus over a whole field: its inputs, its buttons and its popup. */
export class FieldFocus {
  #frame?: Element | null;
  #lastBlur?: FocusEvent;

  /** One part of the field is losing focus to another. */
  get isMovingInside(): boolean {
    const blur = this.#lastBlur;
    return !!blur?.eventPhase && !!this.#frame?.contains(blur.relatedTarget as Node | null);
  }

  get isInside(): boolean {
    if (this.#lastBlur?.eventPhase) return this.isMovingInside;
    return !!this.#frame?.contains((this.#frame.getRootNode() as Document).activeElement);
  }

  /** Calls `onLeave` when focus leaves the field from a part that is no text input. Returns the way to stop. */
  watch(control: Element, onLeave: () => void): () => void {
    const frame = (this.#frame = control.closest('.fw-field'));
    const onBlur = (event: Event) => {
      this.#lastBlur = event as FocusEvent;
      const part = event.target as Element;
      // An element stays active while the person is in another window, which does not finish the edit.
      const staysActive = (part.getRootNode() as Document).activeElement === part && !part.ownerDocument.hasFocus();
      if (!this.isMovingInside && !staysActive && !part.matches('.fw-control')) onLeave();
    };
    // Capturing puts this before the listener of a text input, which commits.
    frame?.addEventListener('blur', onBlur, true);
    return () => frame?.removeEventListener('blur', onBlur, true);
  }
}

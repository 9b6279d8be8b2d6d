import { useEffect, useRef, useState, type ReactNode } from 'react';

const EVENTS = ['focus', 'input', 'keyup', 'select', 'selectionchange', 'compositionend'];

/** Draws the text and the selection of the input that follows it, whose own are transparent. */
export function Slots({ length, text }: { length: number; text: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const [start, setStart] = useState(0);
  const [end, setEnd] = useState(0);
  // A composition is no part of the field's text yet, and some phone keyboards compose until blur.
  const [composed, setComposed] = useState<string>();

  useEffect(() => {
    const input = ref.current!.nextElementSibling as HTMLInputElement;
    function follow(event?: Event): void {
      setStart(input.selectionStart ?? 0);
      setEnd(input.selectionEnd ?? 0);
      if (event?.type === 'input' || event?.type === 'compositionend') {
        setComposed((event as InputEvent).isComposing ? input.value : undefined);
      }
    }
    follow();
    for (const type of EVENTS) input.addEventListener(type, follow);
    // Older browsers send `selectionchange` only to the document.
    input.ownerDocument.addEventListener('selectionchange', follow);
    return () => {
      for (const type of EVENTS) input.removeEventListener(type, follow);
      input.ownerDocument.removeEventListener('selectionchange', follow);
    };
  }, []);

  const shown = composed ?? text;
  const first = Math.min(start, shown.length, length - 1);
  const last = Math.max(first, Math.min(end, shown.length) - 1);
  return (
    <span ref={ref} className="fw-slots" aria-hidden="true" translate="no">
      {Array.from({ length }, (_, index) => (
        <span
          key={index}
          className="fw-slot"
          data-character={shown[index]}
          data-active={index >= first && index <= last ? '' : undefined}
        >
          {shown[index]}
        </span>
      ))}
    </span>
  );
}

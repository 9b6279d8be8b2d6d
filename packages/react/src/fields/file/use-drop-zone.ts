import { useEffect, useRef, useState, type DragEvent, type HTMLAttributes, type RefObject } from 'react';
import type { FileAdapter } from '../../controls/file/file-adapter.ts';
import { LINK, readDrop } from '../../controls/file/read-drop.ts';

type ZoneProps = HTMLAttributes<HTMLDivElement> & { ref: RefObject<HTMLDivElement | null>; 'data-dragging'?: string };

const carriesFiles = (transfer: DataTransfer | null): transfer is DataTransfer => !!transfer?.types?.includes('Files');

/** A link is taken too, to be refused with a reason. Otherwise the browser would open it in place of the form. */
const isDroppable = (transfer: DataTransfer | null) => !!transfer?.types?.includes(LINK) || carriesFiles(transfer);

/** Props for an element that takes files: dropped on it, or pasted while focus is in it. */
export function useDropZone(adapter: FileAdapter): ZoneProps {
  const ref = useRef<HTMLDivElement>(null);
  const [dragging, setDragging] = useState(false);

  // Where no text can be edited, browsers differ in which element gets a paste. It always reaches the document.
  useEffect(() => {
    const zone = ref.current!;
    function onPaste(event: ClipboardEvent): void {
      const isForField = zone.matches(':focus-within') && !event.defaultPrevented && !adapter.locked;
      if (!isForField || !carriesFiles(event.clipboardData)) return;
      event.preventDefault();
      adapter.add(readDrop(event.clipboardData), 'paste');
    }
    zone.ownerDocument.addEventListener('paste', onPaste);
    return () => zone.ownerDocument.removeEventListener('paste', onPaste);
  }, [adapter]);

  // A locked field cancels these too. Otherwise the browser would open the file in place of the form.
  function onDragOver(event: DragEvent): void {
    if (!isDroppable(event.dataTransfer)) return;
    event.preventDefault();
    // The browser fires no `drop` for an effect that the source does not allow.
    const effect = /^link/.test(event.dataTransfer.effectAllowed) ? 'link' : 'copy';
    event.dataTransfer.dropEffect = adapter.locked ? 'none' : effect;
    setDragging(!adapter.locked);
  }

  function onDragLeave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!currentTarget.contains(relatedTarget as Node | null)) setDragging(false);
  }

  function onDrop(event: DragEvent): void {
    setDragging(false);
    if (!isDroppable(event.dataTransfer)) return;
    event.preventDefault();
    if (!adapter.locked) adapter.add(readDrop(event.dataTransfer), 'pick');
  }

  return { ref, onDragEnter: onDragOver, onDragOver, onDragLeave, onDrop, 'data-dragging': dragging ? '' : undefined };
}

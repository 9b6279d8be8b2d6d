import { useEffect, useRef, useState, type DragEvent, type HTMLAttributes, type RefObject } from 'react';
import type { FileAdapter } from '../../controls/file/file-adapter.ts';
import { readDrop } from '../../controls/file/read-drop.ts';

type ZoneProps = HTMLAttributes<HTMLDivElement> & { ref: RefObject<HTMLDivElement | null>; 'data-dragging'?: string };

const carriesFiles = (transfer: DataTransfer | null): transfer is DataTransfer => !!transfer?.types?.includes('Files');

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
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = adapter.locked ? 'none' : 'copy';
    setDragging(!adapter.locked);
  }

  function onDragLeave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!currentTarget.contains(relatedTarget as Node | null)) setDragging(false);
  }

  function onDrop(event: DragEvent): void {
    setDragging(false);
    if (!carriesFiles(event.dataTransfer)) return;
    event.preventDefault();
    if (!adapter.locked) adapter.add(readDrop(event.dataTransfer), 'pick');
  }

  return { ref, onDragEnter: onDragOver, onDragOver, onDragLeave, onDrop, 'data-dragging': dragging ? '' : undefined };
}

import { listen } from '@fieldwright/focus/internal';
import { useCallback, useEffect, type ClipboardEvent, type DragEvent, type RefObject } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import type { EditableRow } from './props.ts';
import { splitLines } from './split-lines.ts';
import type { RowActions } from './use-rows.ts';

interface Handlers {
  onPaste(event: ClipboardEvent): void;
  onDrop(event: DragEvent): void;
}

const inputIn = (item: RefObject<HTMLElement | null>) => item.current!.lastElementChild as HTMLInputElement;

/** Makes rows of several lines, which an input would join into one. Gives the handlers for the input that ends `item`. */
export function useInsertedLines<Row extends EditableRow>(
  item: RefObject<HTMLElement | null>,
  row: Row,
  actions: RowActions<Row>,
): Handlers {
  const { id } = row;
  const insert = useCallback(
    (event: Event, text: string) => {
      const { value, selectionStart, selectionEnd } = inputIn(item);
      // A drop does not tell where in the text it lands, so its lines follow the row. One line is left to the browser.
      const split =
        event.type === 'drop'
          ? splitLines('', text, '') && splitLines(value, `\n${text}`, '')
          : splitLines(value.slice(0, selectionStart!), text, value.slice(selectionEnd!));
      if (!split || event.defaultPrevented) return;
      event.preventDefault();
      actions.split(id, split);
    },
    [item, id, actions],
  );

  // A touch keyboard inserts from its own clipboard with no paste event. A composition cannot be cancelled.
  useEffect(
    () =>
      listen(inputIn(item), 'beforeinput', (event) => {
        if (event.inputType === 'insertText' && event.cancelable) insert(event, event.data ?? '');
      }),
    [item, insert],
  );

  useCommitEffect(() => {
    const caret = actions.takeCaret(row);
    if (caret !== undefined) inputIn(item).setSelectionRange(caret, caret);
  }, [item, actions, row]);

  return {
    onPaste: (event) => insert(event.nativeEvent, event.clipboardData.getData('text/plain')),
    onDrop: (event) => insert(event.nativeEvent, event.dataTransfer.getData('text/plain')),
  };
}

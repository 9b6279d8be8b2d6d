import { useRef, type AriaAttributes, type ReactNode, type UIEvent } from 'react';
import type { FieldProps } from '../../core/controller/props.ts';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { keepFocus } from '../../core/frame/box.tsx';
import { classes } from '../../core/frame/frame.tsx';
import { Popup } from '../popup/popup.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import type { Listbox, ListboxView } from './listbox.ts';
import { OptionRows } from './option-rows.tsx';
import type { ListboxProps } from './props.ts';

interface Props<T> extends Pick<ListboxProps<T>, 'renderOption'>, Pick<FieldProps<T>, 'classNames'> {
  id: string;
  name: Pick<AriaAttributes, 'aria-label' | 'aria-labelledby'>;
  list: Listbox<T>;
  view: ListboxView<T>;
  /** What to say in place of rows, or while they load. */
  note?: string;
}

/** Scrolls the list alone. `scrollIntoView` would move the page too, while the popup has yet to be placed. */
function reveal(scroller: HTMLElement): void {
  const row = scroller.querySelector('[data-active]');
  if (!row) return;
  const heading = row.previousElementSibling?.matches('.fw-listbox-heading') ? row.previousElementSibling : row;
  const { top, bottom } = scroller.getBoundingClientRect();
  const [above, below] = [top - heading.getBoundingClientRect().top, row.getBoundingClientRect().bottom - bottom];
  scroller.scrollTop += above > 0 ? -above : Math.max(0, below);
}

/** An open list of options, with a last line for whatever is not in it. */
export function OptionPopup<T>({ id, name, list, view, note, classNames, renderOption }: Props<T>): ReactNode {
  const label = useLabel();
  const scroller = useRef<HTMLDivElement>(null);
  useCommitEffect(() => void (scroller.current!.scrollTop = 0), [view.query]);
  useCommitEffect(() => reveal(scroller.current!), [view.query, view.active]);

  function drawMoreNearEnd({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent): void {
    if (scrollHeight - scrollTop < clientHeight * 2) list.drawMore();
  }

  const count = view.options.length - view.drawn;
  const lastLine = note ?? (count > 0 && label('moreOptions', '{count} more. Scroll, or type to find one', { count }));
  return (
    <Popup className={classes('fw-listbox-popup', classNames?.popup)} onClose={list.close} onMouseDown={keepFocus}>
      <div
        {...name}
        id={id}
        ref={scroller}
        role="listbox"
        className="fw-listbox"
        tabIndex={-1}
        aria-multiselectable={list.field.multiple || undefined}
        aria-busy={view.status === 'loading' || undefined}
        onScroll={drawMoreNearEnd}
      >
        <OptionRows id={id} list={list} view={view} className={classNames?.option} renderOption={renderOption} />
      </div>
      {lastLine && (
        <div className="fw-listbox-note">
          <span>{lastLine}</span>
          {view.status === 'failed' && (
            <button type="button" tabIndex={-1} onClick={() => list.retry()}>
              {label('retry', 'Try again')}
            </button>
          )}
        </div>
      )}
    </Popup>
  );
}

import { useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { keepFocus } from '../../core/frame/box.tsx';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { stopsAround } from './chip-keys.ts';
import type { ItemReader } from './item-reader.ts';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';

interface Props<T> extends HTMLAttributes<HTMLElement> {
  items: T[];
  reader: ItemReader<T>;
  /** A class for each chip. */
  className?: string;
  /** Marks the items that are the reason for the field's error. */
  showsErrors: boolean;
  /** Missing while the field takes no edit. */
  onRemove?(place: number): void;
}

/** A field's items. Their buttons are reached by arrow keys, so that the field is one stop for Tab. */
export function Chips<T>({ items, reader, showsErrors, onRemove, className, ...attributes }: Props<T>): ReactNode {
  const seen = new Map<string, number>();
  return (
    // Safari drops the role of a `<ul>` that has no bullets.
    <div {...attributes} role="list" className="fw-chips">
      {items.map((item, place) => {
        const [text, plainText] = [reader.textOf(item), reader.plainTextOf(item)];
        // An app may give the same item twice.
        const earlier = seen.get(plainText) ?? 0;
        seen.set(plainText, earlier + 1);
        const invalid = showsErrors && !!reader.issueOf(item);
        return (
          <div
            key={`${earlier}:${plainText}`}
            role="listitem"
            className={classes('fw-chip', className)}
            data-invalid={invalid ? '' : undefined}
          >
            <bdi translate="no">{text}</bdi>
            {onRemove && !reader.isFixed?.(item) && <RemoveButton text={text} onClick={() => onRemove(place)} />}
          </div>
        );
      })}
    </div>
  );
}

function RemoveButton({ text, onClick }: { text: string; onClick(): void }): ReactNode {
  const label = useLabel();
  const ref = useRef<HTMLButtonElement>(null);
  // The app may take the item away while its button has focus, which would then fall out of the field.
  useCommitEffect(() => {
    const button = ref.current!;
    return () => void (button.matches(':focus') && stopsAround(button).at(-1)!.focus());
  }, []);
  return (
    <button
      ref={ref}
      type="button"
      className="fw-box-button"
      tabIndex={-1}
      aria-label={label('removeItem', 'Remove {text}', { text })}
      // Safari gives a clicked button no focus, so the input's blur would look like leaving the field.
      onMouseDown={keepFocus}
      onClickCapture={ignoreSecondClick}
      onClick={onClick}
    >
      <Icon path="M5 5l6 6M11 5l-6 6" />
    </button>
  );
}

import type { HTMLAttributes, ReactNode } from 'react';
import { BoxButton } from '../frame/box.tsx';
import { Icon } from '../frame/icon.tsx';
import { useLabel } from '../provider/field-provider.tsx';
import type { ItemReader } from './item-reader.ts';

interface Props<T> extends HTMLAttributes<HTMLElement> {
  items: T[];
  reader: ItemReader<T>;
  /** Marks the items that are the reason for the field's error. */
  showsErrors: boolean;
  /** Missing while the field takes no edit. */
  onRemove?(place: number): void;
}

/** A field's items. Their buttons are reached by arrow keys, so that the field is one stop for Tab. */
export function Chips<T>({ items, reader, showsErrors, onRemove, ...attributes }: Props<T>): ReactNode {
  const label = useLabel();
  const seen = new Map<string, number>();
  return (
    // The list's box is dissolved so that the items and the input wrap together. Safari then needs the roles spelled out.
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
            className="fw-chip"
            data-invalid={invalid ? '' : undefined}
          >
            <bdi translate="no">{text}</bdi>
            {onRemove && (
              <BoxButton
                tabIndex={-1}
                aria-label={label('removeItem', 'Remove {text}', { text })}
                onClick={() => onRemove(place)}
              >
                <Icon path="M5 5l6 6M11 5l-6 6" />
              </BoxButton>
            )}
          </div>
        );
      })}
    </div>
  );
}

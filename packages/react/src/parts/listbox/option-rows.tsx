import { Fragment, type ReactNode } from 'react';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import type { Listbox, ListboxView } from './listbox.ts';
import type { ComboboxOption, ListboxProps } from './props.ts';
import { matchedRuns } from './search-key.ts';

interface Props<T> extends Pick<ListboxProps<T>, 'renderOption'> {
  id: string;
  list: Listbox<T>;
  view: ListboxView<T>;
  /** A class for each row. */
  className?: string;
}

export const optionId = (listId: string, place: number): string => `${listId}-${place}`;

function marked(label: string, query: string): ReactNode {
  const runs = matchedRuns(label, query);
  if (!runs.some(({ matches }) => matches)) return label;
  return runs.map(({ text, matches }, index) =>
    matches ? <mark key={index}>{text}</mark> : <span key={index}>{text}</span>,
  );
}

/** Some screen readers, and jsdom, put spaces around the marked part of a label. So a marked row is named in one piece. */
function nameOf({ label, description }: ComboboxOption<unknown>): string | undefined {
  return !description ? label : typeof description === 'string' ? `${label} ${description}` : undefined;
}

/** The rows that are drawn, under their groups' headings. Focus stays in the input, which takes the keys. */
export function OptionRows<T>({ id, list, view, className, renderOption }: Props<T>): ReactNode {
  const { source, field } = list;
  const chosen = new Set(field.chosen.map((value) => source.optionOf(value)));
  const groups: { name?: string; rows: ReactNode[] }[] = [];

  view.options.slice(0, view.drawn).forEach((option, place) => {
    const selected = chosen.has(source.optionOf(option.value));
    const active = place === view.active;
    const label = marked(option.label, view.query);
    if (!place || groups.at(-1)!.name !== option.group) groups.push({ name: option.group, rows: [] });
    groups.at(-1)!.rows.push(
      // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The input has the focus and takes the keys.
      <div
        key={option.key}
        id={optionId(id, place)}
        role="option"
        className={classes('fw-listbox-option', className)}
        aria-label={renderOption || label === option.label ? undefined : nameOf(option)}
        aria-selected={selected}
        aria-disabled={option.disabled || undefined}
        aria-posinset={place + 1}
        aria-setsize={view.options.length}
        data-active={active ? '' : undefined}
        onClick={() => list.pick(option)}
      >
        {renderOption ? (
          <div>{wholeText(renderOption(option, { label, selected, active }))}</div>
        ) : (
          <div>
            <div>{label}</div>
            {option.description ? <div className="fw-listbox-description">{wholeText(option.description)}</div> : null}
          </div>
        )}
        {selected && <Icon path="M3.5 8.5l3 3 6-7" />}
      </div>,
    );
  });

  return groups.map(({ name, rows }, index) =>
    name ? (
      <div key={index} role="group" aria-label={name}>
        <div className="fw-listbox-heading" aria-hidden="true">
          {name}
        </div>
        {rows}
      </div>
    ) : (
      <Fragment key={index}>{rows}</Fragment>
    ),
  );
}

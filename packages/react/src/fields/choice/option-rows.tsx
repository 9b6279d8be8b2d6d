import { memo, type ReactNode, type SyntheticEvent } from 'react';
import { classes } from '../../core/frame/frame.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { shallowEqual } from '../../core/provider/use-shallow.ts';
import type { Options } from '../../parts/options/options.ts';

type List = Options<unknown>['list'];

interface Props {
  list: List;
  /** The places of the chosen options. */
  chosen: number[];
  /** The place of the option that takes focus on mounting. */
  autoFocusAt?: number;
  groupId: string;
  /** A class for each row. */
  className?: string;
  /** What every input gets. */
  shared: {
    type: 'radio' | 'checkbox';
    name?: string;
    form?: string;
    tabIndex?: number;
    disabled?: boolean;
    'aria-readonly'?: boolean;
    'aria-required'?: boolean | 'true' | 'false';
    onChange(event: SyntheticEvent<HTMLElement>): void;
  };
}

function Rows({ list, chosen, autoFocusAt, groupId, className, shared }: Props): ReactNode {
  const ticked = new Set(chosen);
  return list.map(({ key, label, description, disabled, plainText }, index) => {
    const id = `${groupId}-${index}`;
    return (
      <div key={key} className={classes('fw-option', className)}>
        <input
          {...shared}
          {...{ id, autoFocus: index === autoFocusAt }}
          className="fw-tick"
          value={plainText}
          defaultChecked={ticked.has(index)}
          disabled={disabled || shared.disabled}
          aria-describedby={description ? `${id}d` : undefined}
        />
        <label htmlFor={id}>{wholeText(label)}</label>
        {description ? (
          <div id={`${id}d`} className="fw-description">
            {wholeText(description)}
          </div>
        ) : null}
      </div>
    );
  });
}

/** Options whose values are objects written inline make a new list in each render, which still looks the same. */
function lookAlike(before: List, after: List): boolean {
  if (before === after || before.length !== after.length) return before === after;
  return before.every(({ key, label, description, disabled }, index) => {
    const other = after[index]!;
    return (
      key === other.key && label === other.label && description === other.description && disabled === other.disabled
    );
  });
}

/**
 * The adapter draws the ticks, so a tick among checkboxes renders no row. Radios do render: after a click, React puts
 * back the `defaultChecked` that it last gave each radio of the group.
 */
function drawAlike(before: Props, after: Props): boolean {
  return (
    (after.shared.type === 'checkbox' || before.chosen[0] === after.chosen[0]) &&
    before.className === after.className &&
    before.groupId === after.groupId &&
    before.autoFocusAt === after.autoFocusAt &&
    shallowEqual(before.shared, after.shared) &&
    lookAlike(before.list, after.list)
  );
}

/** The inputs of a group, with their labels. */
export const OptionRows = /* @__PURE__ */ memo(Rows, drawAlike);

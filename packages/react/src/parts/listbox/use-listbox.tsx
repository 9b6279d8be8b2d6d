import {
  useId,
  useSyncExternalStore,
  type AriaAttributes,
  type InputHTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { FieldProps } from '../../core/controller/props.ts';
import type { FieldParts } from '../../core/controller/use-controller.ts';
import { BoxButton } from '../../core/frame/box.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import type { Listbox, ListboxView } from './listbox.ts';
import { OptionPopup } from './option-popup.tsx';
import { optionId } from './option-rows.tsx';
import type { ListboxProps } from './props.ts';
import { ignoreSecondClick } from '../button/ignore-second-click.ts';

/** What a list adds to its field's markup. */
export interface ListboxParts {
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** For the end of the box. */
  button: ReactNode;
  /** For after the box. */
  popup: ReactNode;
}

type Props<T> = ListboxProps<T> &
  AriaAttributes &
  Pick<FieldProps<T>, 'label' | 'disabled' | 'readOnly' | 'classNames'>;
type Label = ReturnType<typeof useLabel>;

/** The props that are for the list, and no attributes of the input. */
export const LISTBOX_PROPS = ['options', 'loadOptions', 'allowCustom', 'renderOption'];

function noteOf<T>({ status, options, query }: ListboxView<T>, label: Label, isCustom?: boolean): string | undefined {
  if (status === 'loading') return label('loading', 'Loading…');
  if (status === 'failed') return label('loadFailed', 'The options could not be loaded');
  if (options.length) return undefined;
  const text = query.trim();
  if (isCustom) return label('useAsTyped', 'No results. “{text}” can be used as it is', { text });
  return label('noResults', 'No results');
}

/** VoiceOver misses a change of `aria-activedescendant`, so the active option is spoken too. */
function announcementOf<T>(list: Listbox<T>, { options, active }: ListboxView<T>, label: Label): string {
  const option = options[active];
  const count = options.length;
  if (!option) return label('results', 'Results: {count}', { count });
  const params = { option: [option.label, option.group].filter(Boolean).join(', '), position: active + 1, count };
  return list.field.chosen.some((value) => list.source.isSame(value, option.value))
    ? label('selectedOption', '{option}, selected, {position} of {count}', params)
    : label('activeOption', '{option}, {position} of {count}', params);
}

/** Connects a field's list of options to React. */
export function useListbox<T>(list: Listbox<T>, props: Props<T>, field: FieldParts, focus: () => void): ListboxParts {
  const label = useLabel();
  const id = useId();
  const view = useSyncExternalStore(list.subscribe, list.getView, () => undefined);
  const note = view && noteOf(view, label, props.allowCustom && list.source.read(view.query).status === 'valid');
  const name = {
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'] ?? (props.label == null ? undefined : field.labelProps.id),
  };

  function toggle(event: MouseEvent): void {
    ignoreSecondClick(event);
    focus();
    list.toggle();
  }

  return {
    inputProps: {
      role: 'combobox',
      autoComplete: 'off',
      spellCheck: false,
      'aria-autocomplete': 'list',
      'aria-expanded': !!view,
      'aria-controls': view && id,
      'aria-activedescendant': view && view.active >= 0 ? optionId(id, view.active) : undefined,
    },
    button: (
      <BoxButton
        aria-label={label('showOptions', 'Show options')}
        aria-expanded={!!view}
        aria-controls={view && id}
        tabIndex={-1}
        disabled={props.disabled || props.readOnly}
        onClick={toggle}
      >
        <Icon path={view ? 'M4 10l4-4 4 4' : 'M4 6l4 4 4-4'} />
      </BoxButton>
    ),
    popup: (
      <>
        {view && (
          <OptionPopup
            {...{ id, name, list, view, note }}
            classNames={props.classNames}
            renderOption={props.renderOption}
          />
        )}
        <div className="fw-visually-hidden" aria-live="polite" aria-atomic="true">
          {view ? (note ?? announcementOf(list, view, label)) : ''}
        </div>
      </>
    ),
  };
}

import { fileSizeText } from '@fieldwright/validators/internal';
import { useMemo, type MouseEvent, type ReactNode } from 'react';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { Thumbnail } from './thumbnail.tsx';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';

interface Props {
  files: File[];
  /** The names of a saved form's files that have yet to be chosen again. */
  missing: string[];
  locale: string;
  progress?: (file: File) => number | null | undefined;
  disabled?: boolean;
  /** A class for each row. */
  className?: string;
  /** Missing if the field is read-only. */
  onRemove?: (index: number) => void;
}

const ids = /* @__PURE__ */ new WeakMap<File, number>();
let lastId = 0;

function idOf(file: File): number {
  if (!ids.has(file)) ids.set(file, ++lastId);
  return ids.get(file)!;
}

/** The list of a field's files. A row keeps its element, and so its focus and its picture, while others come and go. */
export function FileRows({ files, missing, progress, onRemove, ...shared }: Props): ReactNode {
  const rows = [
    ...files.map((file) => ({ id: `file ${idOf(file)}`, name: file.name, file })),
    ...missing.map((name) => ({ id: `missing ${name}`, name, file: undefined })),
  ];
  const counts = new Map<string, number>();
  const keyOf = (id: string) => `${counts.set(id, (counts.get(id) ?? 0) + 1).get(id)} ${id}`;
  return (
    rows.length > 0 && (
      <ul className="fw-file-list">
        {rows.map(({ id, name, file }, index) => (
          <FileRow
            key={keyOf(id)}
            {...{ name, file, ...shared }}
            done={file && progress?.(file)}
            onRemove={onRemove && (() => onRemove(index))}
          />
        ))}
      </ul>
    )
  );
}

interface RowProps extends Pick<Props, 'locale' | 'disabled' | 'className'> {
  name: string;
  file?: File;
  /** How much has been uploaded, from 0 to 1. */
  done?: number | null;
  onRemove?: () => void;
}

function FileRow({ name, file, done, locale, disabled, className, onRemove }: RowProps): ReactNode {
  const label = useLabel();
  const size = useMemo(() => file && fileSizeText(file.size, locale), [file, locale]);

  function remove({ currentTarget: button }: MouseEvent<HTMLElement>): void {
    if (button.matches(':focus')) nextStop(button).focus();
    onRemove!();
  }

  return (
    <li className={classes('fw-file-row', className)} data-missing={file ? undefined : ''}>
      <Thumbnail file={file} />
      <span className="fw-file-facts">
        <bdi className="fw-file-name" translate="no">
          {name}
        </bdi>
        <bdi className="fw-file-size">{size ?? label('chooseAgain', 'Choose this file again')}</bdi>
        {typeof done === 'number' && (
          // `loaded / total` is `NaN` while the total is unknown. A bar with no value says just that.
          <progress
            value={Number.isFinite(done) ? done : undefined}
            aria-label={label('upload', 'Upload of {name}', { name })}
          />
        )}
      </span>
      {onRemove && (
        <button
          type="button"
          className="fw-box-button"
          aria-label={label('removeRow', 'Remove {row}', { row: name })}
          disabled={disabled}
          onClickCapture={ignoreSecondClick}
          onClick={remove}
        >
          <Icon path="M4 4l8 8M12 4l-8 8" />
        </button>
      )}
    </li>
  );
}

/** Where focus goes from a button that is about to be removed: the next row, the one before, or the input. */
function nextStop(button: HTMLElement): HTMLElement {
  const row = button.parentElement!;
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  return neighbour?.querySelector('button') ?? row.closest('.fw-files')!.querySelector('input')!;
}

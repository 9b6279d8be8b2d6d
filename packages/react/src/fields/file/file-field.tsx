import type { FocusEvent, ForwardedRef, MouseEvent, ReactNode } from 'react';
import { useController, type HookProps } from '../../core/controller/use-controller.ts';
import { useSteady } from '../../core/controller/use-steady.ts';
import { withRef } from '../../core/controller/with-ref.ts';
import { classes, Frame } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { useLabel, useSettings } from '../../core/provider/field-provider.tsx';
import { FileAdapter } from '../../controls/file/file-adapter.ts';
import { limitsOf } from '../../controls/file/file-limits.ts';
import { FileRows } from './file-rows.tsx';
import { filesIn, type FileValue } from '../../controls/file/file-value.ts';
import type { FileFieldProps } from './props.ts';
import { useDropZone } from './use-drop-zone.ts';
import { fromProps } from '../../core/provider/bad-props.ts';

/** One file, or with `multiple` a list of them: chosen, dropped or pasted. A form sends the files that are listed. */
export const FileField = /* @__PURE__ */ withRef(function FileField<Multiple extends boolean = false>(
  props: FileFieldProps<Multiple>,
  ref: ForwardedRef<HTMLInputElement>,
): ReactNode {
  const settings = useSettings();
  const label = useLabel();
  const { maxSize, maxFiles, progress, onFocus, onBlur, locale = settings.locale, ...rest } = props;
  const { name, accept, multiple = false, disabled, readOnly } = props;
  const [limits, optionsIssue] = fromProps(
    () => limitsOf({ multiple, accept, maxSize, maxFiles, locale }),
    () => limitsOf({ multiple, locale: 'en-US' }),
  );

  const options = { ...rest, locale, limits, optionsIssue } as HookProps<FileValue>;
  const [controller, view, parts, given] = useController<FileValue, FileAdapter>(options, ref, FileAdapter);
  const { control: adapter } = controller;
  const { missing } = view.markup;
  const files = filesIn(controller.valueFor(options.value, view.value));
  const refused = useSteady(view.notice?.cause === 'refusal' ? '' : undefined);
  const field = { ...parts, frameProps: { ...parts.frameProps, 'data-refused': refused } };
  const zoneProps = useDropZone(adapter);

  const isInside = ({ currentTarget, relatedTarget }: FocusEvent) => currentTarget.contains(relatedTarget);

  function leave(event: FocusEvent<HTMLElement>): void {
    // The browser's dialog takes focus from the whole window, and the input stays the active element.
    const { activeElement } = event.target.getRootNode() as Document;
    if (isInside(event) || activeElement === event.target) return;
    controller.leave();
    onBlur?.(event);
  }

  // A file input has no read-only state of its own, and a disabled one would not be submitted.
  function onClick(event: MouseEvent<HTMLInputElement>): void {
    if (readOnly) event.preventDefault();
    props.onClick?.(event);
  }

  const prompt = multiple
    ? label('chooseFiles', 'Choose files, or drop them here')
    : label('chooseFile', 'Choose a file, or drop it here');
  return (
    <Frame field={field} props={props} kind="fw-file">
      <div {...zoneProps} className="fw-files" onFocus={(event) => isInside(event) || onFocus?.(event)} onBlur={leave}>
        <div className={classes('fw-drop-zone', props.classNames?.box)}>
          {!readOnly && <Icon path="M8 10.5v-8M4.75 5.5 8 2.25l3.25 3.25M2.5 10.5v3h11v-3" />}
          <span>{readOnly ? label('filesLocked', 'Files cannot be added or removed') : prompt}</span>
          <input
            aria-disabled={readOnly || undefined}
            {...given}
            {...{ name, onClick, limits: undefined, readOnly: undefined }}
            type="file"
            className={classes('fw-control', props.controlClassName)}
          />
        </div>
        <FileRows
          {...{ files, missing, progress, disabled }}
          locale={limits.locale}
          className={props.classNames?.item}
          onRemove={readOnly ? undefined : (index) => adapter.remove(index)}
        />
        <span className="fw-visually-hidden" aria-live="polite">
          {label('fileCount', 'Files chosen: {count}', { count: files.length })}
        </span>
      </div>
    </Frame>
  );
});

import { valueToCommit } from '@fieldwright/input/internal';
import type { FieldController } from './controller.ts';
import type { FormValues } from './form-values.ts';

/**
 * Called as a plain field leaves its form. A row that scrolls away gets no blur, so under `commit="blur"` its app would
 * never hear of the edit. But a field that another takes the place of, as for the next record, must not write into that.
 */
export function commitIfLost<T>(field: FieldController<T>, form: FormValues): void {
  const { state, props, control } = field;
  const value = control.isTyped && state.edit === 'open' ? valueToCommit(state, control) : undefined;
  if (value === undefined || control.isSame(value, state.value)) return;
  const { joins } = form;
  queueMicrotask(() => {
    const isReplaced = props.name ? props.name in form.values : form.joins !== joins;
    if (!isReplaced && !field.form) field.leave();
  });
}

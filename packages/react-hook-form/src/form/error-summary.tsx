import { Summary, useCommitEffect, withRef, type SummaryProps } from '@fieldwright/react/internal';
import { useImperativeHandle, useRef, type ForwardedRef } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { ControlProp } from '../binding/bound-props.ts';
import { useProblems, useStore } from './use-store.ts';

/** Props of `ErrorSummary`. */
export type ErrorSummaryProps<Values extends FieldValues = FieldValues> = SummaryProps & ControlProp<Values>;

/** After a failed submit, takes focus and lists every error: the fields', the form's, and those with no visible field. */
export const ErrorSummary = /* @__PURE__ */ withRef(function ErrorSummary<Values extends FieldValues>(
  { control, ...props }: ErrorSummaryProps<Values>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const store = useStore(control, '<ErrorSummary>');
  const box = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => box.current!, []);
  useCommitEffect(() => {
    const element = box.current!;
    store.summaries.add(element);
    store.status.emit();
    return () => {
      store.summaries.delete(element);
      store.status.emit();
    };
  }, [store]);
  return <Summary {...props} problems={useProblems(store)} boxRef={box} />;
});

import { builtIn } from '@fieldwright/focus/internal';
import { onReview } from '@fieldwright/input/internal';
import { useEffect, useImperativeHandle, useRef, useState, type ForwardedRef } from 'react';
import { renderNow } from '../../core/controller/render-now.ts';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { useActionPending } from '../../core/controller/use-controller.ts';
import { withRef } from '../../core/controller/with-ref.ts';
import { mergeErrors, shownErrors, type GivenErrors } from './shown-errors.ts';
import { Summary, type Problem, type SummaryProps } from './summary.tsx';

/** Props of `ErrorSummary`. */
export interface ErrorSummaryProps extends SummaryProps {
  /**
   * Your app's errors, shown with those of the form's fields: messages by field name, or a list of `{ name, message }`
   * and plain messages. An error whose `name` or `id` matches a control links to it.
   */
  errors?: GivenErrors | null;
}

const same = (a: Problem[], b: Problem[]) =>
  a.length === b.length &&
  a.every(({ message, control }, at) => message === b[at]!.message && control === b[at]!.control);

/** Lists what stopped a submit, with a link to each field, and takes focus. Put it first in the `<form>`. */
export const ErrorSummary = /* @__PURE__ */ withRef(function ErrorSummary(
  { errors, ...props }: ErrorSummaryProps,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const box = useRef<HTMLDivElement>(null);
  const [problems, setProblems] = useState(() => mergeErrors(errors ?? [], []));
  /** The form was submitted, so its fields' errors are listed. */
  const [open, setOpen] = useState(false);
  /** Set until the person next edits: the problems that are no news. Any others take focus. */
  const known = useRef<Problem[] | undefined>([]);
  const acting = useActionPending();
  useImperativeHandle(ref, () => box.current!, []);

  function read(): Problem[] {
    const form = box.current?.closest('form');
    const next = mergeErrors(errors ?? [], open && form ? shownErrors(form) : [], box.current);
    if (!same(next, problems)) setProblems(next);
    return next;
  }

  const latest = useRef(read);
  // Not a layout effect: the fields come later in the tree, and have yet to show what this render gave them.
  useEffect(() => void read());
  useCommitEffect(() => {
    latest.current = read;
    if (acting) known.current &&= [];
  });
  useEffect(() => {
    if (acting || !known.current || !problems.length || same(known.current, latest.current())) return;
    if (!latest.current().length) return;
    known.current = undefined;
    box.current!.focus();
  }, [acting, problems]);

  useEffect(() => {
    const form = box.current!.closest('form');
    if (!form) return;
    const observer = new MutationObserver(() => latest.current());

    function close(): void {
      observer.disconnect();
      setOpen(false);
    }
    function onInput(): void {
      known.current = undefined;
      if (box.current!.hidden) close();
    }
    const stopReviewing = onReview(form, (stopped, mayMoveFocus) => {
      known.current = undefined;
      observer.observe(form, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['data-invalid'],
      });
      // Neither these problems nor the server's answer may take focus from a person who is still typing.
      if (!mayMoveFocus) {
        setOpen(true);
        return false;
      }
      renderNow(() => setOpen(true));
      const now = renderNow(() => latest.current());
      if (!stopped) known.current = now;
      else if (now.length) box.current!.focus();
      return stopped && now.length > 0;
    });
    builtIn(form).addEventListener('input', onInput);
    return () => {
      observer.disconnect();
      stopReviewing();
      builtIn(form).removeEventListener('input', onInput);
    };
  }, []);

  return <Summary {...props} problems={problems} boxRef={box} />;
});

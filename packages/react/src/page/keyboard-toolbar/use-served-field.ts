import {
  activeElementOf,
  adjacentField,
  closest,
  combine,
  contains,
  isField,
  isNativeModal,
  isTextField,
  REACH_ATTRIBUTES,
  watchFocus,
  watchTree,
} from '@fieldwright/focus/internal';
import { useState, type RefObject } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';

/** The focused field that a toolbar serves, and what lies on either side of it. */
export interface Served {
  root: HTMLElement | Document;
  field: HTMLElement;
  hasPrevious: boolean;
  hasNext: boolean;
}

/** Follows focus through the form or dialog that the toolbar is in, or else through the page. */
export function useServedField(anchor: RefObject<HTMLElement | null>, touchOnly?: boolean): Served | undefined {
  const [served, setServed] = useState<Served>();

  useCommitEffect(() => {
    const toolbar = anchor.current!;
    const root = closest(toolbar, 'form,dialog,[role=dialog]') ?? document;
    let last: Served | undefined;

    function serves(element: HTMLElement): boolean {
      if (touchOnly && !matchMedia('(any-pointer: coarse)').matches) return false;
      const dialog = closest(element, 'dialog');
      // A modal dialog makes a toolbar outside it inert.
      if (!contains(root, element) || (dialog && isNativeModal(dialog) && !contains(dialog, toolbar))) return false;
      // A checkbox raises no keyboard, but Next must be able to pass through one.
      return isTextField(element) || element.localName === 'select' || (Boolean(last) && isField(element));
    }

    function follow(): void {
      const field = activeElementOf(document);
      if (field && contains(toolbar, field)) return last?.field.focus();
      if (!field || !serves(field)) return setServed((last = undefined));
      const [hasPrevious, hasNext] = [Boolean(adjacentField(root, { backward: true })), Boolean(adjacentField(root))];
      if (last?.field === field && last.hasPrevious === hasPrevious && last.hasNext === hasNext) return;
      setServed((last = { root, field, hasPrevious, hasNext }));
    }

    follow();
    return combine(
      watchFocus(document, follow),
      watchTree(root, () => last && follow(), REACH_ATTRIBUTES),
    );
  }, [anchor, touchOnly]);

  return served;
}

import { forceFocus } from '@fieldwright/focus/internal';
import { warnInDevelopment } from '@fieldwright/formatters/internal';
import type { AnchorHTMLAttributes, ForwardedRef, MouseEvent, ReactNode } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { classes } from '../../core/frame/frame.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';

/** Props of `SkipLink`. Other attributes go to the link. */
export interface SkipLinkProps extends AnchorHTMLAttributes<HTMLAnchorElement> {
  /** `#` and the id of the target, which need not be focusable. Default: `#main`, or else the `<main>` element. */
  href?: string;
  /** The link's text. Default: "Skip to main content". */
  children?: ReactNode;
}

/** A link that appears when it has focus, and takes focus past the parts that every page repeats. */
export const SkipLink = /* @__PURE__ */ withRef(function SkipLink(
  { href, children, className, onClick, ...attributes }: SkipLinkProps,
  ref: ForwardedRef<HTMLAnchorElement>,
) {
  const label = useLabel();

  function skip(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    if (event.defaultPrevented) return;
    const tree = event.currentTarget.getRootNode() as Document;
    const id = href?.slice(href.indexOf('#') + 1) ?? 'main';
    const target = tree.getElementById(id) ?? (href ? null : tree.querySelector('main'));
    if (!target) return warnInDevelopment(`SkipLink found no element with the id "${id}".`);
    // Following the link would change the address, which a hash router takes for another page.
    event.preventDefault();
    forceFocus(target);
    target.scrollIntoView?.();
  }

  return (
    <a {...attributes} ref={ref} href={href ?? '#main'} className={classes('fw-skip-link', className)} onClick={skip}>
      {wholeText(children) ?? label('skip', 'Skip to main content')}
    </a>
  );
});

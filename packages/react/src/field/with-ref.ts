import { forwardRef, type ForwardedRef, type ReactNode, type RefAttributes } from 'react';

/** `forwardRef`, which React 18 needs, typed so that a generic component stays generic. */
export const withRef = forwardRef as <Element, Props>(
  render: (props: Props, ref: ForwardedRef<Element>) => ReactNode,
) => (props: Props & RefAttributes<Element>) => ReactNode;

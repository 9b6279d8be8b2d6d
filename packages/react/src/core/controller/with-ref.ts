import { forwardRef, type ForwardedRef, type ReactNode, type RefAttributes } from 'react';

/** A component's props with its `ref`. Without this name, the built declarations spell out every HTML attribute. */
export type WithRef<Props, Element> = Props & RefAttributes<Element>;

/** `forwardRef`, which React 18 needs, typed so that a generic component stays generic. */
export const withRef = forwardRef as <Element, Props>(
  render: (props: Props, ref: ForwardedRef<Element>) => ReactNode,
) => (props: WithRef<Props, Element>) => ReactNode;

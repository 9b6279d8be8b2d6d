import { Children, Fragment, isValidElement, type ReactNode } from 'react';

const isText = (node: ReactNode) => typeof node === 'string' || typeof node === 'number';

/**
 * Makes each run of text among some children the only child of an element: `Pay {total}` becomes one string.
 * A page translator replaces text nodes. React rewrites an only child whatever is there, but it keeps hold of any other
 * text node, so that one would stop following its value, and removing it would throw.
 */
export function wholeText(node: ReactNode): ReactNode {
  if (isValidElement<{ children?: ReactNode }>(node) && node.type === Fragment && node.key === null) {
    return wholeText(node.props.children);
  }
  if (node == null || typeof node !== 'object') return node;
  const parts: ReactNode[] = [];
  for (const child of Children.toArray(node)) {
    if (isText(child)) parts.push(`${isText(parts.at(-1)) ? parts.pop() : ''}${child}`);
    else parts.push(child);
  }
  if (parts.length === 1 && isText(parts[0])) return parts[0];
  return parts.map((part, index) => (isText(part) ? <span key={index}>{part}</span> : part));
}

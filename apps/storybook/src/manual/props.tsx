import type { ReactNode } from 'react';
import { groupProps, typeOf, type DocgenProp } from './prop-rows.ts';
import './props.css';

interface Documented {
  __docgenInfo?: { props: Record<string, DocgenProp> };
}

/** The props of a component, or of a stories file's component, from their doc comments. */
export function Props({ of }: { of: Documented & { default?: { component?: Documented } } }): ReactNode {
  const { own, shared } = groupProps(Object.values((of.default?.component ?? of).__docgenInfo?.props ?? {}));
  return (
    <div className="manual-props sb-unstyled" data-theme="light">
      <List props={own} />
      {shared.length > 0 && (
        <details>
          <summary>{shared.length} more that it shares with other fields</summary>
          <List props={shared} />
        </details>
      )}
    </div>
  );
}

function List({ props }: { props: DocgenProp[] }): ReactNode {
  return (
    <dl>
      {props.map((prop) => (
        <div key={prop.name}>
          <dt>
            <code>{prop.name}</code> {prop.required && <small>required</small>}
          </dt>
          <dd>
            <code>{typeOf(prop)}</code>
            <p>{prop.description.split('`').map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part))}</p>
          </dd>
        </div>
      ))}
    </dl>
  );
}

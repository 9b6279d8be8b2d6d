import type { CSSProperties, ReactNode } from 'react';
import './foundations.css';
import type { Token } from './source.ts';

interface Props {
  label: string;
  tokens: Token[];
  /** What to show beside each name, by heading. */
  columns: Record<string, (token: Token) => ReactNode>;
}

export function TokenTable({ label, tokens, columns }: Props) {
  return (
    <table className="token-table manual-wide" aria-label={label}>
      <thead>
        <tr>
          {['Token', ...Object.keys(columns)].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {tokens.map((token) => (
          <tr key={token.name}>
            <th scope="row">
              <code>{token.name}</code>
              {token.description && <small>{token.description}</small>}
            </th>
            {Object.entries(columns).map(([heading, cell]) => (
              <td key={heading}>{cell(token)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const Swatch = ({ children, ...style }: CSSProperties & { children?: ReactNode }) => (
  <span className="token-sample">
    <span className="token-swatch" style={style} />
    {children}
  </span>
);

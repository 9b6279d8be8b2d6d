import { themes } from '@fieldwright/tokens';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { contrast } from './contrast.ts';
import { pairs, type Color } from './pairs.ts';
import { compactTokens, tokensIn, type Token } from './source.ts';
import { Swatch, TokenTable } from './token-table.tsx';

export default { title: 'Foundations/Tables', tags: ['!dev'] } satisfies Meta;

const drawing = (element: ReactElement): StoryObj => ({ render: () => element });
const Value = ({ value }: Token) => value;
const variable = ({ name }: Token) => `var(${name})`;
const table = (label: string, groups: string[], columns = {}) =>
  drawing(<TokenTable label={label} tokens={tokensIn(...groups)} columns={{ Value, ...columns }} />);

type Colors = Record<Color, string>;
const perTheme = (cell: (colors: Colors, color: Color) => ReactElement | string) =>
  Object.fromEntries(
    Object.entries(themes).map(([name, colors]) => [name, ({ key }: Token) => cell(colors, key as Color)]),
  );

export const Palette = drawing(
  <div className="token-ramp manual-wide">
    {tokensIn('palette').map(({ name, value }) => (
      <Swatch key={name} background={value} inlineSize="2.25rem" blockSize="2.25rem">
        {name.replace('--fw-palette-', '')}
        <br />
        {value}
      </Swatch>
    ))}
  </div>,
);

export const Meanings = drawing(
  <TokenTable
    label="Colours by meaning"
    tokens={tokensIn('color')}
    columns={perTheme((colors, color) => (
      <>
        <Swatch background={colors[color]} inlineSize="3.5rem" />
        <small>{colors[color]}</small>
      </>
    ))}
  />,
);

const groundsOf = (color: string) => pairs.filter(({ ink }) => ink === color).map(({ ground }) => ground);

export const Contrast = drawing(
  <TokenTable
    label="Lowest contrast"
    tokens={tokensIn('color').flatMap(({ description, ...token }) => (groundsOf(token.key).length ? [token] : []))}
    columns={perTheme((colors, color) => {
      const lowest = Math.min(...groundsOf(color).map((ground) => contrast(colors[color], colors[ground])));
      return (Math.floor(lowest * 10) / 10).toFixed(1);
    })}
  />,
);

export const Brand = table('Brand', ['brand'], { Sample: (token: Token) => <Swatch background={variable(token)} /> });

export const Type = table('Type', ['font', 'line-height'], {
  Sample(token: Token) {
    const property = /^font(Size|Weight|Family)/.exec(token.key)?.[0];
    return property && <span style={{ [property]: variable(token), whiteSpace: 'nowrap' }}>Total €1,234.50</span>;
  },
});

const accent = { background: 'var(--fw-color-accent)', border: 0 };

export const Space = table('Space', ['space'], {
  Sample: (token: Token) => <Swatch {...accent} borderRadius={0} inlineSize={variable(token)} />,
});

export const Radius = table('Radius', ['radius'], {
  Sample: (token: Token) => <Swatch {...accent} borderRadius={variable(token)} inlineSize="4rem" blockSize="2rem" />,
});

export const FocusRing = table('Focus ring', ['focus-ring']);
export const Motion = table('Motion', ['motion']);

export const Components = table('Component tokens', ['control', 'field'], {
  Compact: ({ name }: Token) => compactTokens.find((token) => token.name === name)?.value,
});

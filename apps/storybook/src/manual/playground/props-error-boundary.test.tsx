import { CurrencyField } from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PropsErrorBoundary } from './props-error-boundary.tsx';

const price = (currency: string) => (
  <PropsErrorBoundary args={{ currency }}>
    <CurrencyField label="Price" value={5} currency={currency} />
  </PropsErrorBoundary>
);

test('a bad prop shows its message, and the field returns when the prop is corrected', () => {
  const { rerender } = render(price('USD'), { onCaughtError() {} });
  rerender(price('EU'));
  expect(screen.getByRole('alert').textContent).toMatch(/Controls.*currency/);
  rerender(price('EUR'));
  expect(screen.getByLabelText<HTMLInputElement>('Price').value).toBe('€5.00');
});

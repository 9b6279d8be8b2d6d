import { currencyFormat } from '@fieldwright/formatters';
import { attach } from '@fieldwright/input';

export function showAmountInput(container: HTMLElement): () => void {
  container.innerHTML = `
    <label>Amount <input name="amount" value="1234.5" aria-describedby="amount-message"></label>
    <p id="amount-message" aria-live="polite"></p>
    <output></output>`;
  const message = container.querySelector('p')!;
  const output = container.querySelector('output')!;

  const amount = attach(container.querySelector('input')!, currencyFormat({ currency: 'EUR', locale: 'de-DE' }), {
    onChange: (value) => (output.value = String(value)),
    onMessage: (issue) => (message.textContent = issue?.message ?? ''),
  });
  output.value = String(amount.value);
  return amount.detach;
}

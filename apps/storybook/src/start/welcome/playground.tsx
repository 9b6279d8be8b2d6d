import { CurrencyField, SelectField } from '@fieldwright/react';
import { useId, useRef, useState, type ReactNode } from 'react';
import './playground.css';

const LOCALES = [
  { value: 'en-US', label: 'English (US)' },
  { value: 'en-IN', label: 'English (India)' },
  { value: 'de-DE', label: 'German (Germany)' },
  { value: 'de-CH', label: 'German (Switzerland)' },
  { value: 'fr-FR', label: 'French (France)' },
  { value: 'pt-BR', label: 'Portuguese (Brazil)' },
  { value: 'sv-SE', label: 'Swedish (Sweden)' },
  { value: 'ja-JP', label: 'Japanese (Japan)' },
  { value: 'ar-EG', label: 'Arabic (Egypt)' },
];

const CURRENCIES = [
  { value: 'USD', label: 'US dollar' },
  { value: 'EUR', label: 'Euro' },
  { value: 'GBP', label: 'Pound sterling' },
  { value: 'CHF', label: 'Swiss franc' },
  { value: 'INR', label: 'Indian rupee' },
  { value: 'BRL', label: 'Brazilian real' },
  { value: 'SEK', label: 'Swedish krona' },
  { value: 'JPY', label: 'Japanese yen' },
  { value: 'KWD', label: 'Kuwaiti dinar' },
];

const SAMPLES = [
  { text: '1.234,56', source: 'A German invoice' },
  { text: '(1,500.00)', source: 'A ledger' },
  { text: "2'400.50", source: 'A Swiss bank' },
  { text: '１２３４５', source: 'A Japanese IME' },
  { text: '12,34,567', source: 'Indian grouping' },
  { text: '1.234', source: 'One, or a thousand?' },
  { text: '€50', source: 'Only good in euros' },
  { text: '12abc34', source: 'Not a number' },
];

/** A currency field beside the value that it gives the app. */
export function Playground(): ReactNode {
  const [locale, setLocale] = useState('en-US');
  const [currency, setCurrency] = useState('USD');
  const [value, setValue] = useState<number | null>(1234.5);
  const input = useRef<HTMLInputElement>(null);
  const samplesId = useId();

  function paste(text: string): void {
    // Firefox ignores the `clipboardData` that a script gives to the event's constructor.
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    Object.defineProperty(event, 'clipboardData', { value: clipboardData });
    input.current!.focus();
    input.current!.select();
    input.current!.dispatchEvent(event);
  }

  return (
    <div className="playground manual-wide">
      <div className="playground-person">
        <CurrencyField
          ref={input}
          className="playground-amount"
          label="The person types"
          size="large"
          locale={locale}
          currency={currency}
          value={value}
          onChange={setValue}
          clearable
        />
        <SelectField label="Locale" options={LOCALES} value={locale} onChange={(next) => next && setLocale(next)} />
        <SelectField
          label="Currency"
          options={CURRENCIES}
          value={currency}
          onChange={(next) => next && setCurrency(next)}
        />
      </div>
      <div className="playground-app" data-theme="dark">
        <label>
          The app holds
          <output dir="ltr">{String(value)}</output>
        </label>
        <pre dir="ltr">{`<CurrencyField\n  locale="${locale}"\n  currency="${currency}"\n  onChange={setValue}\n/>`}</pre>
      </div>
      <div className="playground-samples" role="group" aria-labelledby={samplesId}>
        <span id={samplesId}>Paste a sample</span>
        {SAMPLES.map(({ text, source }) => (
          <button key={text} type="button" onClick={() => paste(text)}>
            <bdi dir="ltr">{text}</bdi> <small>{source}</small>
          </button>
        ))}
      </div>
    </div>
  );
}

import { CurrencyField } from '@fieldwright/react';
import { useRef, useState, type ReactNode } from 'react';
import './playground.css';

const LOCALES = ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'pt-BR', 'sv-SE', 'ja-JP', 'ar-EG'];
const CURRENCIES = ['USD', 'EUR', 'GBP', 'CHF', 'INR', 'BRL', 'SEK', 'JPY', 'KWD'];
const SAMPLES = ['1.234,56', '12.5', '(1,500.00)', "1'000.50", '１２３４５', '1.234', '12abc34', '€50'];

/** A currency field beside the value that it gives the app. */
export function Playground(): ReactNode {
  const [locale, setLocale] = useState('en-US');
  const [currency, setCurrency] = useState('USD');
  const [value, setValue] = useState<number | null>(1234.5);
  const input = useRef<HTMLInputElement>(null);

  function paste(text: string): void {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input.current!.focus();
    input.current!.select();
    input.current!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }

  return (
    <div className="playground manual-wide">
      <div className="playground-settings">
        <Picker label="Locale" options={LOCALES} value={locale} onChange={setLocale} />
        <Picker label="Currency" options={CURRENCIES} value={currency} onChange={setCurrency} />
      </div>
      <div className="playground-pair">
        <CurrencyField
          ref={input}
          label="The person sees"
          size="large"
          locale={locale}
          currency={currency}
          value={value}
          onChange={setValue}
          clearable
        />
        <label className="playground-held">
          The app holds
          <output dir="ltr">{String(value)}</output>
        </label>
      </div>
      <div className="playground-samples" role="group" aria-label="Paste a sample">
        <span aria-hidden="true">Paste a sample</span>
        {SAMPLES.map((sample) => (
          <button key={sample} type="button" dir="ltr" onClick={() => paste(sample)}>
            {sample}
          </button>
        ))}
      </div>
    </div>
  );
}

function Picker(props: { label: string; options: string[]; value: string; onChange(value: string): void }): ReactNode {
  return (
    <label>
      {props.label}{' '}
      <select value={props.value} onChange={(event) => props.onChange(event.target.value)}>
        {props.options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

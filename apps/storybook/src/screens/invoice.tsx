import { currencyFormat } from '@fieldwright/formatters';
import { de, fr } from '@fieldwright/messages';
import { FieldProvider, SelectField as PlainSelectField } from '@fieldwright/react';
import {
  CurrencyField,
  DateField,
  ErrorSummary,
  FieldList,
  Form,
  NumberField,
  SelectField,
  SubmitButton,
  TextField,
  useForm,
} from '@fieldwright/react-hook-form';
import { required, trim } from '@fieldwright/validators';
import { useState } from 'react';
import { useWatch, type Control } from 'react-hook-form';
import './screens.css';

interface Bill {
  client: string;
  due: string | null;
  /** In per cent. */
  vat: number;
  /** Prices are whole cents, so every sum is exact. */
  lines: { item: string; quantity: number | null; price: number | null }[];
}

const LOCALES = [
  { value: 'en-US', label: 'English (US)' },
  { value: 'de-DE', label: 'Deutsch' },
  { value: 'fr-FR', label: 'Français' },
];
const MESSAGES: Record<string, typeof de> = { 'de-DE': de, 'fr-FR': fr };
const RATES = [0, 7, 19].map((value) => ({ value, label: `${value}%` }));

export default function Invoice() {
  const [locale, setLocale] = useState('en-US');
  const [status, setStatus] = useState('');
  const form = useForm<Bill>({
    defaultValues: {
      client: 'Example Studio GmbH',
      due: '2030-03-31',
      vat: 19,
      lines: [
        { item: 'Design workshop', quantity: 2, price: 120000 },
        { item: 'Printed style guide', quantity: 12, price: 3490 },
      ],
    },
  });
  const { control } = form;

  return (
    <div className="screen" data-width="medium">
      <div className="screen-head">
        <div>
          <span className="screen-brand">Ledgerleaf</span>
          <h1>Invoice 0042</h1>
        </div>
        <PlainSelectField
          label="Formats and messages"
          size="small"
          options={LOCALES}
          value={locale}
          onChange={(next) => setLocale(next ?? locale)}
        />
      </div>
      <FieldProvider locale={locale} messages={MESSAGES[locale]}>
        <Form
          form={form}
          className="screen-card"
          onInput={() => setStatus('')}
          onSubmit={({ client }) => setStatus(`Sent to ${client}`)}
        >
          <ErrorSummary />
          <TextField control={control} name="client" label="Bill to" rules={[trim(), required()]} />
          <div className="screen-pair">
            <DateField control={control} name="due" label="Due date" required />
            <SelectField control={control} name="vat" label="VAT rate" options={RATES} />
          </div>
          <FieldList
            control={control}
            name="lines"
            legend="Items"
            addLabel="Add an item"
            newRow={{ item: '', quantity: 1, price: null }}
            min={1}
            max={50}
            reorderable
          >
            {({ name }) => (
              <div className="screen-line">
                <TextField control={control} name={`${name}.item`} label="Description" rules={[trim(), required()]} />
                <NumberField
                  control={control}
                  name={`${name}.quantity`}
                  label="Quantity"
                  min={1}
                  max={9999}
                  maximumFractionDigits={0}
                  required
                />
                <CurrencyField
                  control={control}
                  name={`${name}.price`}
                  label="Unit price"
                  currency="EUR"
                  valueAs="minorUnits"
                  min={0}
                  max={100_000_000}
                  required
                />
              </div>
            )}
          </FieldList>
          <Totals control={control} locale={locale} />
          <div className="screen-foot">
            <span role="status" className="screen-note">
              {status}
            </span>
            <SubmitButton>Send invoice</SubmitButton>
          </div>
        </Form>
      </FieldProvider>
    </div>
  );
}

/** A component of its own, so that a key renders the totals and no other field. */
function Totals({ control, locale }: { control: Control<Bill>; locale: string }) {
  const [lines, rate] = useWatch({ control, name: ['lines', 'vat'] });
  const euros = currencyFormat({ locale, currency: 'EUR', valueAs: 'minorUnits' });
  const net = lines.reduce((sum, { quantity, price }) => sum + (quantity ?? 0) * (price ?? 0), 0);
  const vat = Math.round((net * rate) / 100);
  return (
    <dl className="screen-sums">
      {Object.entries({ Subtotal: net, VAT: vat, Total: net + vat }).map(([name, cents]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{euros.format(cents)}</dd>
        </div>
      ))}
    </dl>
  );
}

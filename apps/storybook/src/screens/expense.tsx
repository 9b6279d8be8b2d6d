import type { DateRange } from '@fieldwright/react';
import {
  ComboboxField,
  CurrencyField,
  DatePickerField,
  DateRangeField,
  ErrorSummary,
  FileField,
  Form,
  SubmitButton,
  TagsField,
  useForm,
} from '@fieldwright/react-hook-form';
import { email, lowercase, maxLength, required } from '@fieldwright/validators';
import { useState } from 'react';
import { useWatch } from 'react-hook-form';
import './screens.css';

interface Report {
  category: number | null;
  date: string | null;
  /** An exact decimal, such as `'12.50'`. */
  amount: string | null;
  currency: string;
  trip: DateRange | null;
  attendees: string[];
  receipts: File[];
}

const KINDS = `Flights Trains Taxis Parking Fuel Hotels Meals Gifts Conferences Training Books Software Hardware Phone
  Internet Postage Printing Stationery Insurance Visas`.split(/\s+/);
const TEAMS = 'Design Engineering Finance Legal Marketing Operations People Research Sales Support'.split(' ');

/** 200 cost accounts. Each can also be found by its number. */
const CATEGORIES = KINDS.flatMap((kind, row) =>
  TEAMS.map((team, column) => {
    const number = 6000 + row * 10 + column;
    return { value: number, label: `${kind}, ${team}`, group: kind, keywords: [String(number)] };
  }),
);

const focus = (element: HTMLElement | null) => element?.focus();

export default function Expense() {
  const [sent, setSent] = useState<Report>();
  const form = useForm<Report>({
    defaultValues: {
      category: null,
      date: null,
      amount: null,
      currency: 'EUR',
      trip: null,
      attendees: [],
      receipts: [],
    },
  });
  const { control } = form;
  const currency = useWatch({ control, name: 'currency' });

  return (
    <div className="screen" data-width="medium">
      <div className="screen-head">
        <div>
          <span className="screen-brand">Ledgerleaf</span>
          <h1>Expense report</h1>
          <p className="screen-note">Your entries are kept on this device until you send them.</p>
        </div>
      </div>
      {sent ? (
        <Receipt report={sent} />
      ) : (
        <Form form={form} className="screen-card" persist="expense-draft" onSubmit={(report) => setSent(report)}>
          <ErrorSummary />
          <div className="screen-pair" data-stack>
            <ComboboxField
              control={control}
              name="category"
              label="Category"
              placeholder="Name or account number"
              options={CATEGORIES}
              rules={[required('Choose a category')]}
            />
            <DatePickerField
              control={control}
              name="date"
              label="Date of purchase"
              rules={[required('Enter the date')]}
            />
          </div>
          <div className="screen-pair" data-stack>
            <CurrencyField
              control={control}
              name="amount"
              label="Amount"
              currency={currency}
              valueAs="decimal"
              min="0"
              rules={[required('Enter the amount')]}
              endAdornment={
                <select aria-label="Currency" className="screen-currency" {...form.register('currency')}>
                  {['EUR', 'GBP', 'JPY', 'USD'].map((code) => (
                    <option key={code}>{code}</option>
                  ))}
                </select>
              }
            />
            <DateRangeField control={control} name="trip" label="Trip" description="If the expense was part of one" />
          </div>
          <TagsField
            control={control}
            name="attendees"
            label="Attendees"
            description="Their email addresses, with a comma after each"
            inputMode="email"
            itemRules={[lowercase(), email()]}
            rules={[maxLength(20)]}
          />
          <FileField
            control={control}
            name="receipts"
            label="Receipts"
            description="Up to 5 PDFs or pictures, of 10 MB each"
            multiple
            accept=".pdf, image/*"
            maxSize={10_000_000}
            maxFiles={5}
            rules={[required('Add a receipt')]}
          />
          <div className="screen-foot">
            <SubmitButton>Send for approval</SubmitButton>
          </div>
        </Form>
      )}
    </div>
  );
}

/** The values as the app got them. */
function Receipt({ report: { category, date, amount, currency, trip, attendees, receipts } }: { report: Report }) {
  const lines = {
    Category: CATEGORIES.find(({ value }) => value === category)?.label,
    Date: date,
    Trip: trip && `${trip.start} to ${trip.end}`,
    Attendees: attendees.join(', '),
    Receipts: receipts.map(({ name }) => name).join(', '),
    Amount: `${amount} ${currency}`,
  };
  return (
    <div className="screen-card">
      <h2 tabIndex={-1} ref={focus}>
        Report sent
      </h2>
      <dl className="screen-sums">
        {Object.entries(lines).map(([name, text]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{text || 'None'}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

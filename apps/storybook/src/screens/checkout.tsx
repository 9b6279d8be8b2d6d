import { cardBrandOf } from '@fieldwright/formatters';
import type { PhoneCountry } from '@fieldwright/formatters/phone';
import { countryOptions, Fieldset } from '@fieldwright/react';
import {
  CardCvcField,
  CardExpiryField,
  CardNumberField,
  ComboboxField,
  ErrorSummary,
  Form,
  SubmitButton,
  TextField,
  useForm,
  type SubmitErrors,
} from '@fieldwright/react-hook-form';
import { PhoneField } from '@fieldwright/react-hook-form/phone';
import { email, pattern, required, trim } from '@fieldwright/validators';
import { useState } from 'react';
import { useWatch } from 'react-hook-form';
import './screens.css';

/** These have no postal service or no phone numbers of their own. */
const NO_DELIVERY = ['AQ', 'BV', 'GS', 'HM', 'PN', 'TF', 'UM'];
const COUNTRIES = countryOptions('en-US').filter(({ value }) => !NO_DELIVERY.includes(value));

const POSTCODES: Record<string, RegExp> = { US: /^\d{5}(-\d{4})?$/, CA: /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/, DE: /^\d{5}$/ };

interface Order {
  email: string;
  phone: string | null;
  address: { country: PhoneCountry | null; name: string; street: string; city: string; postcode: string };
  card: { number: string | null; expiry: string | null; cvc: string | null };
}

/** Stands in for the server. */
async function charge({ card }: Order): Promise<SubmitErrors<Order> | undefined> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (card.number === '4000000000000002') return { 'card.number': 'Your bank declined this card. Try another' };
}

const focus = (element: HTMLElement | null) => element?.focus();

export default function Checkout() {
  const [paid, setPaid] = useState(false);
  const form = useForm<Order>({
    defaultValues: {
      email: '',
      phone: null,
      address: { country: 'US', name: '', street: '', city: '', postcode: '' },
      card: { number: null, expiry: null, cvc: null },
    },
  });
  const { control } = form;
  const country = useWatch({ control, name: 'address.country' }) ?? 'US';
  const postcode = POSTCODES[country];
  const brand = useWatch({ control, name: 'card.number', compute: (number) => cardBrandOf(number ?? '') });

  async function pay(order: Order) {
    const errors = await charge(order);
    setPaid(!errors);
    return errors;
  }

  return (
    <div className="screen">
      <div className="screen-head">
        <div>
          <span className="screen-brand">Ledgerleaf Supply</span>
          <h1>Checkout</h1>
        </div>
      </div>
      <div className="screen-columns">
        <section className="screen-card" aria-labelledby="order">
          <h2 id="order">Your order</h2>
          <dl className="screen-sums">
            {[
              ['Oak desk organiser', '$84.00'],
              ['Linen notebook × 3', '$43.50'],
              ['Delivery', '$6.00'],
              ['Total', '$133.50'],
            ].map(([item, price]) => (
              <div key={item}>
                <dt>{item}</dt>
                <dd>{price}</dd>
              </div>
            ))}
          </dl>
          <small>
            Nothing is charged here.
            <br />
            Accepted: 4242 4242 4242 4242
            <br />
            Declined: 4000 0000 0000 0002
          </small>
        </section>
        {paid ? (
          <div className="screen-card">
            <h2 tabIndex={-1} ref={focus}>
              Thank you for your order
            </h2>
            <p className="screen-note">The receipt is on its way to {form.getValues('email')}.</p>
          </div>
        ) : (
          <Form form={form} className="screen-card" persist="checkout-draft" onSubmit={pay}>
            <ErrorSummary />
            <Fieldset legend="Contact">
              <div className="screen-pair" data-stack>
                <TextField
                  control={control}
                  name="email"
                  label="Email"
                  type="email"
                  autoComplete="email"
                  rules={[trim(), required('Enter your email address'), email()]}
                />
                <PhoneField control={control} name="phone" label="Phone" country={country} />
              </div>
            </Fieldset>
            <Fieldset legend="Delivery address">
              <div className="screen-pair" data-stack>
                <TextField
                  control={control}
                  name="address.name"
                  label="Full name"
                  autoComplete="shipping name"
                  rules={[trim(), required('Enter your name')]}
                />
                <ComboboxField
                  control={control}
                  name="address.country"
                  label="Country"
                  autoComplete="shipping country"
                  options={COUNTRIES}
                  commit="blur"
                  rules={[required('Choose your country')]}
                />
              </div>
              <TextField
                control={control}
                name="address.street"
                label="Street and number"
                autoComplete="shipping address-line1"
                rules={[trim(), required('Enter your street')]}
              />
              <div className="screen-pair">
                <TextField
                  control={control}
                  name="address.city"
                  label="City"
                  autoComplete="shipping address-level2"
                  rules={[trim(), required('Enter your city')]}
                />
                <TextField
                  control={control}
                  name="address.postcode"
                  label="Postal code"
                  autoComplete="shipping postal-code"
                  case="upper"
                  rules={
                    postcode
                      ? [trim(), required('Enter your postal code'), pattern(postcode, 'Check the postal code')]
                      : [trim()]
                  }
                />
              </div>
            </Fieldset>
            <Fieldset legend="Payment">
              <CardNumberField
                control={control}
                name="card.number"
                label="Card number"
                rules={[required('Enter your card number')]}
              />
              <div className="screen-pair">
                <CardExpiryField
                  control={control}
                  name="card.expiry"
                  label="Expiry"
                  rules={[required('Enter the expiry')]}
                />
                <CardCvcField
                  control={control}
                  name="card.cvc"
                  label="Security code"
                  brand={brand}
                  rules={[required('Enter the code')]}
                />
              </div>
            </Fieldset>
            <SubmitButton size="large">Pay $133.50</SubmitButton>
          </Form>
        )}
      </div>
    </div>
  );
}

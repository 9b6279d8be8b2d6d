import type { Meta } from '@storybook/react-vite';
import { example } from '../manual/example.tsx';
import SignUpExample from './sign-up.tsx';
import signUpCode from './sign-up.tsx?raw';
import CheckoutExample from './checkout.tsx';
import checkoutCode from './checkout.tsx?raw';
import ExpenseExample from './expense.tsx';
import expenseCode from './expense.tsx?raw';
import InvoiceExample from './invoice.tsx';
import invoiceCode from './invoice.tsx?raw';
import SettingsExample from './settings.tsx';
import settingsCode from './settings.tsx?raw';

export default {
  id: 'screens',
  title: 'Screens/Samples',
  decorators: [
    (Story) => (
      <div className="manual-wide">
        <Story />
      </div>
    ),
  ],
} satisfies Meta;

export const SignUp = example(SignUpExample, signUpCode);
export const Checkout = example(CheckoutExample, checkoutCode);
export const Invoice = example(InvoiceExample, invoiceCode);
export const Expense = example(ExpenseExample, expenseCode);
export const Settings = example(SettingsExample, settingsCode);

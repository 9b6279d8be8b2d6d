import '@fieldwright/react/styles.css';
import '../src/manual/fonts.css';
import '../src/manual/manual.css';
import '../src/manual/docs.css';
import * as catalogs from '@fieldwright/messages';
import { FieldProvider } from '@fieldwright/react';
import type { Preview } from '@storybook/react-vite';
import { theme } from './theme.ts';

const choice = <Icon extends string>(title: string, icon: Icon, titles: Record<string, string>) => ({
  description: title,
  toolbar: {
    title,
    icon,
    items: Object.entries(titles).map(([value, title]) => ({ value, title })),
    dynamicTitle: true,
  },
});

const catalogOf = (locale: string) => Object.entries(catalogs).find(([language]) => locale.startsWith(language))?.[1];

export default {
  globalTypes: {
    theme: choice('Theme', 'paintbrush', {
      light: 'Light',
      dark: 'Dark',
      'high-contrast': 'High contrast',
      'high-contrast-dark': 'High contrast, dark',
      system: 'System',
    }),
    locale: choice('Locale', 'globe', {
      'en-US': 'English (US)',
      'en-GB': 'English (UK)',
      'de-DE': 'German',
      'es-ES': 'Spanish',
      'fr-FR': 'French',
      'pt-BR': 'Portuguese (Brazil)',
      'ja-JP': 'Japanese',
      'zh-CN': 'Chinese',
      'ar-EG': 'Arabic (Egypt)',
    }),
    direction: choice('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
    density: choice('Density', 'component', { regular: 'Regular', compact: 'Compact' }),
  },
  initialGlobals: { theme: 'light', locale: 'en-US', direction: 'ltr', density: 'regular' },
  decorators: [
    (Story, { globals }) => (
      <div className="manual-stage" data-theme={globals.theme} data-density={globals.density} dir={globals.direction}>
        <FieldProvider locale={globals.locale} messages={catalogOf(globals.locale)}>
          <Story />
        </FieldProvider>
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    // Under Vitest a story only renders and plays. `tests/visual/axe.spec.ts` gives each one to axe, in every theme.
    a11y: { test: '__vitest_browser__' in globalThis ? 'off' : 'error' },
    backgrounds: { disable: true },
    docs: { theme, toc: { headingSelector: '.sbdocs-content > h2', title: 'On this page' } },
    options: {
      storySort: {
        order: [
          'Start',
          [
            'Welcome',
            'Install',
            'Tutorial',
            'Packages',
            'Styling',
            'Styling recipes',
            'Next.js',
            'Testing your app',
            'Migrating',
            'Accessibility',
            'Limits',
          ],
          'Foundations',
          ['Tokens', 'Themes', 'Brand accent', 'Colour', 'Type', 'Space and radius', 'Density', 'Focus ring', 'Motion'],
          'Fields',
          [
            'Overview',
            'Text',
            ['TextField', 'TextArea', 'PasswordField', 'SearchField'],
            'Numbers',
            ['NumberField', 'CurrencyField', 'PercentField', 'UnitField', 'Slider', 'RangeSlider'],
            'Dates and times',
            ['DateField', 'DatePickerField', 'DateRangeField', 'TimeField', 'DateTimeField'],
            'Payment',
            ['CardNumberField', 'CardExpiryField', 'CardCvcField', 'IbanField'],
            'Codes and patterns',
            ['PhoneField', 'OtpField', 'PatternField', 'ColorField', 'DataField'],
            'Choices',
            [
              'SelectField',
              'ComboboxField',
              'MultiSelectField',
              'TagsField',
              'RadioGroup',
              'Checkbox',
              'CheckboxGroup',
              'Switch',
              'FileField',
            ],
          ],
          'Formats',
          ['Overview', 'Choices', 'Write your own format', 'Without React'],
          'Validation',
          ['Guide', 'Rules', 'Messages', 'On the server'],
          'Focus',
          ['Guide'],
          'Forms',
          ['Plain forms', 'react-hook-form', 'Other libraries', 'ErrorSummary', 'FieldList', 'Saved forms'],
          'Screens',
          ['Samples'],
        ],
      },
    },
  },
} satisfies Preview;

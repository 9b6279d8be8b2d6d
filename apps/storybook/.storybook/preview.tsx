import '@fontsource-variable/inter';
import '@fieldwright/react/styles.css';
import '../src/manual/fonts.css';
import '../src/manual/manual.css';
import * as catalogs from '@fieldwright/messages';
import { FieldProvider } from '@fieldwright/react';
import type { Preview } from '@storybook/react-vite';

const choice = <Icon extends string>(title: string, icon: Icon, items: string[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

const catalogOf = (locale: string) => Object.entries(catalogs).find(([language]) => locale.startsWith(language))?.[1];

export default {
  globalTypes: {
    theme: choice('Theme', 'paintbrush', ['light', 'dark', 'high-contrast', 'system']),
    locale: choice('Locale', 'globe', ['en-US', 'de-DE', 'es-ES', 'fr-FR', 'pt-BR', 'ja-JP', 'zh-CN', 'ar-EG']),
    direction: choice('Direction', 'transfer', ['ltr', 'rtl']),
    density: choice('Density', 'component', ['regular', 'compact']),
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
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: {
      storySort: {
        order: [
          'Start',
          ['Welcome'],
          'Foundations',
          'Fields',
          ['Overview'],
          'Formats',
          'Validation',
          'Focus',
          'Forms',
          'Screens',
        ],
      },
    },
  },
} satisfies Preview;

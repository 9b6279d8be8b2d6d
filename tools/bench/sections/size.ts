import { gzipSync } from 'node:zlib';
import { bundle } from '../harness/bundle.ts';
import { table, type Row } from '../harness/report.ts';

/** What an app imports for each job. Ours comes first. */
const JOBS: { job: string; entries: Record<string, string> }[] = [
  {
    job: 'currency field',
    entries: {
      Fieldwright: `export { CurrencyField } from '@fieldwright/react';`,
      'React Aria': `export { FieldError, Input, Label, NumberField } from 'react-aria-components';`,
      'Base UI': `import { NumberField } from '@base-ui/react/number-field';
        export default [NumberField.Root, NumberField.Input];`,
      'Base UI, with steppers and Field': `import { NumberField } from '@base-ui/react/number-field';
        import { Field } from '@base-ui/react/field';
        export default [NumberField.Root, NumberField.Input, NumberField.Increment, NumberField.Decrement,
          Field.Root, Field.Label, Field.Description, Field.Error];`,
      Mantine: `export { MantineProvider, NumberInput } from '@mantine/core';`,
      'react-number-format': `export { NumericFormat } from 'react-number-format';`,
    },
  },
  {
    job: 'combobox, less what loads on demand',
    entries: { Fieldwright: `export { ComboboxField } from '@fieldwright/react';` },
  },
  {
    job: 'date picker, less what loads on demand',
    entries: { Fieldwright: `export { DatePickerField } from '@fieldwright/react';` },
  },
  {
    job: 'sign-up form, with react-hook-form',
    entries: {
      Fieldwright: `export { Checkbox, Form, PasswordField, TextField, useForm } from '@fieldwright/react-hook-form';
        export { email, minLength, required, trim } from '@fieldwright/validators';`,
    },
  },
  {
    job: 'without a framework',
    entries: {
      Fieldwright: `export { attach } from '@fieldwright/input'; export { currencyFormat } from '@fieldwright/formatters';`,
      Maskito: `export { Maskito } from '@maskito/core'; export { maskitoNumber, maskitoParseNumber } from '@maskito/kit';`,
    },
  },
  {
    job: 'e-mail validator',
    entries: {
      Fieldwright: `export { email, maxLength, required, trim, validator } from '@fieldwright/validators';`,
      Valibot: `export { email, maxLength, nonEmpty, pipe, safeParse, string, trim } from 'valibot';`,
      Zod: `import * as z from 'zod'; export default z.string().trim().min(1).max(254).pipe(z.email());`,
    },
  },
];

/** Script, minified and gzipped, without React. */
export async function size(): Promise<string> {
  const rows: Row[] = [];
  for (const { job, entries } of JOBS) {
    for (const [name, entry] of Object.entries(entries)) {
      const { script } = await bundle(entry, { format: 'esm', external: ['react', 'react-dom', '@floating-ui/dom'] });
      const kilobytes = (gzipSync(script, { level: 9 }).length / 1000).toFixed(1);
      rows.push([job, name, kilobytes]);
    }
  }
  return table(['job', 'library', 'kB'], rows);
}

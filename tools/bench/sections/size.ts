import { gzipSync } from 'node:zlib';
import { bundle } from '../harness/bundle.ts';
import { table, verdict, type Row } from '../harness/report.ts';

/** What an app imports for each job. Ours comes first, and `most` is its target in kB. */
const JOBS: { job: string; most: number; entries: Record<string, string> }[] = [
  {
    job: 'currency field',
    most: 14,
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
    job: 'without a framework',
    most: 7.5,
    entries: {
      Fieldwright: `export { attach } from '@fieldwright/input'; export { currencyFormat } from '@fieldwright/formatters';`,
      Maskito: `export { Maskito } from '@maskito/core'; export { maskitoNumber, maskitoParseNumber } from '@maskito/kit';`,
    },
  },
  {
    job: 'e-mail validator',
    most: 2,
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
  let verdicts = '';
  for (const { job, most, entries } of JOBS) {
    for (const [name, entry] of Object.entries(entries)) {
      const { script } = await bundle(entry, { format: 'esm', external: ['react', 'react-dom'] });
      const kilobytes = (gzipSync(script, { level: 9 }).length / 1000).toFixed(1);
      rows.push([job, name, kilobytes]);
      if (name === 'Fieldwright') verdicts += verdict(`Ours, ${job}`, kilobytes, { most });
    }
  }
  return table(['job', 'library', 'kB'], rows) + verdicts;
}

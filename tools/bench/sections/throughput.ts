import assert from 'node:assert/strict';
import type { Browser } from 'playwright';
import { open, type Subject } from '../harness/browser.ts';
import { ratio, table, summary, type Row } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';
import type { throughputPage } from '../pages/throughput.ts';

/** Inputs, and the answers that every contender must give. */
type Workload = [inputs: string[], answers: unknown[]];

/** Each contender is a module's text that defines `answer`. Ours comes first. */
const PARSERS = {
  Fieldwright: `import { currencyFormat } from '@fieldwright/formatters';
    const format = currencyFormat({ locale: 'en-US', currency: 'USD' });
    const answer = (text) => format.parse(text).value;`,
  '@internationalized/number': `import { NumberParser } from '@internationalized/number';
    const parser = new NumberParser('en-US', { style: 'currency', currency: 'USD' });
    const answer = (text) => parser.parse(text);`,
};

const VALIDATORS = {
  Fieldwright: `import { email, required, trim, validator } from '@fieldwright/validators';
    const address = validator(trim(), required(), email());
    const answer = (text) => address.validate(text).value ?? null;`,
  Valibot: `import * as v from 'valibot';
    const address = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.email());
    const answer = (text) => { const result = v.safeParse(address, text); return result.success ? result.output : null; };`,
  Zod: `import * as z from 'zod';
    const address = z.string().trim().min(1).pipe(z.email());
    const answer = (text) => address.safeParse(text).data ?? null;`,
};

const SAMPLES = Array.from({ length: 1000 }, (_, at) => at);

/** Amounts from cents to millions, a fifth of them negative: as the field writes them, and as bare digits. */
export async function parse(browser: Browser): Promise<string> {
  const amounts = SAMPLES.map((at) => ((((at + 1) * 7_654_321) % 10 ** (2 + (at % 8)) || 1) * (at % 5 ? 1 : -1)) / 100);
  const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  const workloads: Record<string, Workload> = {
    '$1,234.50': [amounts.map((amount) => dollars.format(amount)), amounts],
    1234.5: [amounts.map(String), amounts],
  };
  return race(browser, PARSERS, workloads, { calls: 50_000 });
}

export async function validate(browser: Browser): Promise<string> {
  const addresses = SAMPLES.map((at) => `first.last${at}@example${at % 7}.com`);
  const faults: ((text: string) => string)[] = [
    (text) => text.replace('@', ' '),
    (text) => text.replace('.com', ''),
    () => '  ',
  ];
  const workloads: Record<string, Workload> = {
    valid: [addresses.map((text, at) => (at % 2 ? text : ` ${text} `)), addresses],
    invalid: [addresses.map((text, at) => faults[at % faults.length]!(text)), addresses.map(() => null)],
  };
  return race(browser, VALIDATORS, workloads, { calls: 100_000 });
}

/** Calls a second for each contender, on each workload. */
async function race(
  browser: Browser,
  contenders: Record<string, string>,
  workloads: Record<string, Workload>,
  { calls }: { calls: number },
): Promise<string> {
  const subjects: Subject<ReturnType<typeof throughputPage>>[] = [];
  for (const [name, code] of Object.entries(contenders)) {
    const entry = `import { throughputPage } from './pages/throughput.ts'; ${code} export default throughputPage(answer);`;
    subjects.push(await open(browser, name, entry));
  }
  const rows: Row[] = subjects.map(({ name }) => [name]);
  let summaries = '';
  for (const [workload, [inputs, answers]] of Object.entries(workloads)) {
    for (const { name, call } of subjects) {
      assert.deepEqual(await call('load', inputs), answers, `${name} gave a wrong answer.`);
      await call('run', calls);
    }
    const times = await interleave(subjects, 9, (subject) => timeOf(subject, () => subject.call('run', calls)));
    const [ours, ...peers] = times.map(({ script }) => calls / script / 1000) as [number, ...number[]];
    for (const [at, rate] of [ours, ...peers].entries()) rows[at]!.push(rate.toFixed(2));
    summaries += summary(`Rate on ${workload} to the best peer`, ratio(ours, Math.max(...peers)));
  }
  return table(['millions a second', ...Object.keys(workloads)], rows) + summaries;
}

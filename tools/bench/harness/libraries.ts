import type { Browser } from 'playwright';
import type { fieldsPage } from '../pages/fields.tsx';
import type formPage from '../pages/form.tsx';
import { open, type Subject } from './browser.ts';
import type { BundleOptions } from './bundle.ts';
import { sampleRounds, type Time } from './timing.ts';

const FILES = {
  'plain input': 'plain',
  Fieldwright: 'fieldwright',
  'React Aria': 'react-aria',
  'Base UI': 'base-ui',
  Mantine: 'mantine',
  'react-number-format': 'react-number-format',
  Maskito: 'maskito',
};

type LibraryName = keyof typeof FILES;
type FieldsPage = ReturnType<typeof fieldsPage>;

export type LibrarySubject = Subject<FieldsPage>;
/** A library's page or the form's, by the methods that both have. */
export type AmountsSubject = Subject<Pick<FieldsPage, keyof FieldsPage & keyof typeof formPage>>;

const USD = { locale: 'en-US', currency: 'USD' };

function openLibrary(browser: Browser, name: LibraryName): Promise<LibrarySubject> {
  const entry = `import { setUp } from './libraries/${FILES[name]}.tsx';
    import { fieldsPage } from './pages/fields.tsx';
    export default fieldsPage(setUp);`;
  return open(browser, name, entry);
}

/** A page for each library: the floor, Fieldwright, then the peers. */
export const openLibraries = (browser: Browser): Promise<LibrarySubject[]> =>
  Promise.all((Object.keys(FILES) as LibraryName[]).map((name) => openLibrary(browser, name)));

export const LIBRARY_NAMES = Object.keys(FILES);

/** The same script runs up to a sixth faster in one page than in another, so samples come from several sets of pages. */
const SETS_OF_PAGES = 3;
const ROUNDS_PER_SET = 5;

/** Rounds of one sample from each library's page of dollars, which `warmUp` has prepared. */
export async function sampleLibraries(
  browser: Browser,
  warmUp: (subject: LibrarySubject) => Promise<void>,
  sample: (subject: LibrarySubject) => Promise<Time>,
): Promise<Time[][]> {
  const rounds: Time[][] = [];
  for (let set = 0; set < SETS_OF_PAGES; set++) {
    const subjects = await openLibraries(browser);
    for (const subject of subjects) {
      await subject.call('setUp', USD);
      await warmUp(subject);
    }
    rounds.push(...(await sampleRounds(subjects, ROUNDS_PER_SET, sample)));
    for (const { page } of subjects) await page.context().close();
  }
  return rounds;
}

export const openForm = (browser: Browser, name: string, options?: BundleOptions): Promise<Subject<typeof formPage>> =>
  open(browser, name, `export { default } from './pages/form.tsx';`, options);

/** Our own fields of dollars: controlled, and in a `Form`. */
export async function openOurs(browser: Browser): Promise<AmountsSubject[]> {
  const controlled = await openLibrary(browser, 'Fieldwright');
  await controlled.call('setUp', USD);
  return [{ ...controlled, name: 'controlled' }, await openForm(browser, 'in a Form')];
}

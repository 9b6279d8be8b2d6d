import type { Browser } from 'playwright';
import type { fieldsPage } from '../pages/fields.tsx';
import type formPage from '../pages/form.tsx';
import { open, type Subject } from './browser.ts';
import type { BundleOptions } from './bundle.ts';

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

export const USD = { locale: 'en-US', currency: 'USD' };

function openLibrary(browser: Browser, name: LibraryName): Promise<LibrarySubject> {
  const entry = `import { setUp } from './libraries/${FILES[name]}.tsx';
    import { fieldsPage } from './pages/fields.tsx';
    export default fieldsPage(setUp);`;
  return open(browser, name, entry);
}

/** A page for each library: the floor, Fieldwright, then the peers. */
export const openLibraries = (browser: Browser): Promise<LibrarySubject[]> =>
  Promise.all((Object.keys(FILES) as LibraryName[]).map((name) => openLibrary(browser, name)));

export const openForm = (browser: Browser, name: string, options?: BundleOptions): Promise<Subject<typeof formPage>> =>
  open(browser, name, `export { default } from './pages/form.tsx';`, options);

/** Our own fields of dollars: controlled, and in a `Form`. */
export async function openOurs(browser: Browser): Promise<AmountsSubject[]> {
  const controlled = await openLibrary(browser, 'Fieldwright');
  await controlled.call('setUp', USD);
  return [{ ...controlled, name: 'controlled' }, await openForm(browser, 'in a Form')];
}

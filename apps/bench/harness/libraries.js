import { open } from './browser.js';

const FILES = {
  'plain input': 'plain',
  Fieldwright: 'fieldwright',
  'React Aria': 'react-aria',
  'Base UI': 'base-ui',
  Mantine: 'mantine',
  'react-number-format': 'react-number-format',
  Maskito: 'maskito',
};

export const USD = { locale: 'en-US', currency: 'USD' };

export async function openLibrary(browser, name) {
  const entry = `import { setUp } from './libraries/${FILES[name]}.jsx';
    import { fieldsPage } from './pages/fields.jsx';
    export default fieldsPage(setUp);`;
  return { name, ...(await open(browser, entry)) };
}

/** A page for each library: the floor, Fieldwright, then the peers. */
export const openLibraries = (browser) => Promise.all(Object.keys(FILES).map((name) => openLibrary(browser, name)));

export const openForm = (browser, options) => open(browser, `export { default } from './pages/form.jsx';`, options);

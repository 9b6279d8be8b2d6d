// Builds every style sheet of the package from the list of imports in src/styles.css.
import { mkdirSync, writeFileSync } from 'node:fs';
import { sheetsByComponent } from './css-build/by-component.js';
import { bundleStyles } from './css-build/sources.js';
import { tailwindSheet } from './css-build/tailwind.js';
import { unlayeredSheet } from './css-build/unlayered.js';

const styles = await bundleStyles();
writeFileSync('dist/styles.css', styles);
writeFileSync('dist/tailwind.css', tailwindSheet(styles));
writeFileSync('dist/unlayered.css', unlayeredSheet());

mkdirSync('dist/css', { recursive: true });
for (const [name, css] of sheetsByComponent()) writeFileSync(`dist/css/${name}.css`, css);

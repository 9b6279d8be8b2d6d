import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, URL } from 'node:url';
import { bundleAsync, transform } from 'lightningcss';

const entry = fileURLToPath(new URL('../src/styles.css', import.meta.url));
const resolve = (specifier, from = entry) => createRequire(from).resolve(specifier);
const read = (specifier) => readFileSync(resolve(specifier), 'utf8');

/** src/styles.css with its imports inlined. */
export const bundleStyles = async () => String((await bundleAsync({ filename: entry, resolver: { resolve } })).code);

/** The variables and themes, in `@layer fieldwright`. */
export const tokens = read('@fieldwright/tokens/tokens.css');

/** The files that src/styles.css puts in the layer, in its order: `{ path: './core/frame/box.css', css }`. */
export const parts = [...read(entry).matchAll(/^@import '(.+)' layer\(fieldwright\);/gm)].map(([, path]) => ({
  path,
  css: read(path),
}));

/** Prints CSS without its comments. `options` are those of Lightning CSS. */
export const print = (css, options) => String(transform({ filename: entry, code: Buffer.from(css), ...options }).code);

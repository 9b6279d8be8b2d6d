import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** Points the packages' names at their source, so that tests and Storybook need no build and keep the doc comments. */
export const sourceAliases = [
  { find: '@fieldwright/react/styles.css', replacement: `${packages}/react/src/styles.css` },
  { find: /^@fieldwright\/(?!tokens|harness|visual)([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@fieldwright\/(?!tokens|harness|visual)([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
];

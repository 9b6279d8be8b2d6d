import { print } from './sources.js';

// A browser orders layers by their first mention. This is Tailwind 4's order, so either sheet may load first.
const TAILWIND_LAYERS = '@layer properties, theme, base, components, utilities;';

/** The styles inside Tailwind 4's `components` layer, where they beat its reset and lose to its utilities. */
export const tailwindSheet = (styles) => `${TAILWIND_LAYERS}\n\n${print(`@layer components {${styles}}`)}`;

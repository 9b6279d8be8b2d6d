import { mkdirSync, writeFileSync } from 'node:fs';
import StyleDictionary from 'style-dictionary';

/** The tokens of one file, with their references resolved against the palette and the scales. */
async function tokensOf(name) {
  const source = `src/${name}.json`;
  const dictionary = new StyleDictionary({
    source: [...new Set(['src/palette.json', 'src/scales.json', source])],
    log: { verbosity: 'silent' },
    platforms: { css: { prefix: 'fw', transforms: ['name/kebab', 'fontFamily/css', 'cubicBezier/css'] } },
  });
  const { allTokens } = await dictionary.getPlatformTokens('css');
  return allTokens.filter((token) => token.filePath === source);
}

const [palette, scales, components, compact, light, dark, highContrast] = await Promise.all(
  ['palette', 'scales', 'components', 'compact', 'themes/light', 'themes/dark', 'themes/high-contrast'].map(tokensOf),
);

/** A reference stays one in CSS, so that overriding a token reaches those made from it. */
function declaration({ name, original, $value }) {
  const reference = /^\{(.+)\}$/.exec(original.$value)?.[1];
  return `--${name}: ${reference ? `var(--fw-${reference.replaceAll('.', '-')})` : $value};`;
}

const block = (head, lines) => [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
const rule = (selector, tokens, ...more) => block(selector, [...more, ...tokens.map(declaration)]);
const theme = (selector, tokens) => rule(selector, tokens, `color-scheme: ${tokens === dark ? 'dark' : 'light'};`);
const system = ':root:not([data-theme]), [data-theme="system"]';
const dense = new Set(compact.map(({ name }) => name));

const css = block('@layer fieldwright', [
  ...rule(':root, :host', [...palette, ...scales, ...components, ...light]),
  ...theme('[data-theme="light"], [data-theme="system"]', light),
  ...theme('[data-theme="dark"]', dark),
  ...theme('[data-theme="high-contrast"]', highContrast),
  ...block('@media (prefers-contrast: more)', theme(system, highContrast)),
  ...block('@media (prefers-color-scheme: dark)', theme(system, dark)),
  ...rule(
    '[data-density="regular"]',
    components.filter(({ name }) => dense.has(name)),
  ),
  ...rule('[data-density="compact"]', compact),
  ...block('@media (prefers-reduced-motion: reduce)', block(':root, :host', ['--fw-motion-duration: 0s;'])),
]);

const camelCase = (name) => name.replace('fw-', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const record = (tokens, valueOf) => Object.fromEntries(tokens.map((token) => [camelCase(token.name), valueOf(token)]));
const values = (tokens) => record(tokens, (token) => token.$value);
const all = [...palette, ...scales, ...components, ...light];
const constants = [
  [
    'vars',
    'Each token as its CSS variable, which follows the theme and the density.',
    record(all, ({ name }) => `var(--${name})`),
  ],
  ['tokens', 'The value of each token, in the light theme and the regular density.', values(all)],
  [
    'themes',
    'The colours of each theme.',
    { light: values(light), dark: values(dark), 'high-contrast': values(highContrast) },
  ],
];
const module = (write) =>
  constants.map(([name, doc, value]) => `/** ${doc} */\n${write(name, JSON.stringify(value, null, 2))};\n`).join('\n');

mkdirSync('dist', { recursive: true });
writeFileSync('dist/tokens.css', `${css.join('\n')}\n`);
writeFileSync(
  'dist/index.js',
  module((name, json) => `export const ${name} = ${json}`),
);
writeFileSync(
  'dist/index.d.ts',
  module((name, json) => `export declare const ${name}: ${json.replace(/^( +)"/gm, '$1readonly "')}`),
);

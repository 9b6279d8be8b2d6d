import { mkdirSync, writeFileSync } from 'node:fs';
import StyleDictionary from 'style-dictionary';

const SHARED = ['palette', 'brand', 'scales'];
const THEMES = ['light', 'dark', 'high-contrast', 'high-contrast-dark'];

/** How CSS writes a value of each DTCG type. Style Dictionary 4 knows only the string forms of earlier drafts. */
const toCss = {
  color: ({ hex }) => hex,
  dimension: ({ value, unit }) => `${value}${unit}`,
  duration: ({ value, unit }) => `${value}${unit}`,
  cubicBezier: (points) => `cubic-bezier(${points.join(', ')})`,
  fontFamily: (names) => names.map((name) => (name.includes(' ') ? `'${name}'` : name)).join(', '),
  fontWeight: Number,
  number: Number,
};

/** The tokens of one file, with their references resolved against the layers below it. */
async function tokensOf(file, ...below) {
  const path = (name) => `src/${name}.json`;
  const source = [...new Set([...SHARED, ...below, file])].map(path);
  const dictionary = new StyleDictionary({ source, log: { verbosity: 'silent' }, platforms: { css: {} } });
  const { allTokens } = await dictionary.getPlatformTokens('css');
  return allTokens
    .filter((token) => token.filePath === path(file))
    .map(({ path, $type, $value, original }) => ({
      name: path.join('-'),
      type: $type,
      value: toCss[$type]($value),
      reference: /^\{(.+)\}$/.exec(original.$value)?.[1].replaceAll('.', '-'),
    }));
}

const shared = (await Promise.all(SHARED.map((file) => tokensOf(file)))).flat();
const themes = Object.fromEntries(
  await Promise.all(THEMES.map(async (name) => [name, await tokensOf(`themes/${name}`)])),
);
const components = await tokensOf('components', 'themes/light');
const compact = await tokensOf('compact');
const moreContrast = await tokensOf('more-contrast');

/** A reference stays one in CSS, so that overriding a token reaches those made from it. */
const declaration = ({ name, reference, value }) => `--fw-${name}: ${reference ? `var(--fw-${reference})` : value};`;
const block = (head, lines) => [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
const rule = (selector, tokens, ...more) => block(selector, [...more, ...tokens.map(declaration)]);
const theme = (name, selector = `[data-theme="${name}"]`) =>
  rule(
    selector,
    [...themes[name], ...(name.startsWith('high-contrast') ? moreContrast : [])],
    `color-scheme: ${name.endsWith('dark') ? 'dark' : 'light'};`,
  );
const system = (query, name) => block(`@media ${query}`, theme(name, ':root:not([data-theme]), [data-theme="system"]'));

const colors = components.filter(({ type }) => type === 'color');
const sizes = components.filter(({ type }) => type !== 'color');
const regular = sizes.filter(({ name }) => compact.some((token) => token.name === name));

const css = block('@layer fieldwright', [
  ...rule(':root, :host', [...shared, ...sizes]),
  ...rule(':root, :host, [data-theme="light"], [data-theme="system"]', themes.light),
  ...block('[data-theme="light"], [data-theme="system"]', ['color-scheme: light;']),
  ...THEMES.slice(1).flatMap((name) => theme(name)),
  ...system('(prefers-color-scheme: dark)', 'dark'),
  ...system('(prefers-contrast: more)', 'high-contrast'),
  ...system('(prefers-contrast: more) and (prefers-color-scheme: dark)', 'high-contrast-dark'),
  // A variable is inherited already resolved, so those made from a theme's colours are declared wherever one starts.
  ...rule(':root, :host, [data-theme]', colors),
  // A dark panel in a light page would have light labels on white. The page itself is the app's to paint.
  ...block(`:where(${[...THEMES, 'system'].map((name) => `[data-theme="${name}"]`).join(', ')}):where(:not(:root))`, [
    'background-color: var(--fw-color-canvas);',
    'color: var(--fw-color-text);',
  ]),
  ...rule('[data-density="regular"]', regular),
  ...rule('[data-density="compact"]', compact),
  ...block('@media (prefers-reduced-motion: reduce)', block(':root, :host', ['--fw-motion-duration: 0s;'])),
]);

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const record = (tokens, valueOf) => Object.fromEntries(tokens.map((token) => [camelCase(token.name), valueOf(token)]));
const values = (tokens) => record(tokens, ({ value }) => value);
const all = [...shared, ...themes.light, ...components];
const constants = [
  [
    'vars',
    'Each token as its CSS variable, which follows the theme and the density.',
    record(all, ({ name }) => `var(--fw-${name})`),
  ],
  ['tokens', 'The value of each token, in the light theme and the regular density.', values(all)],
  ['themes', 'The colours of each theme.', Object.fromEntries(THEMES.map((name) => [name, values(themes[name])]))],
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

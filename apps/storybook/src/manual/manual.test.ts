import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildIndex } from 'storybook/internal/core-server';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const app = join(root, 'apps/storybook');
const read = (path: string) => ({ path: relative(root, path), text: readFileSync(path, 'utf8') });

const pages = readdirSync(join(app, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.mdx'))
  .map((path) => read(join(app, 'src', path)));
const packages = readdirSync(join(root, 'packages'));
const readmes = [root, ...packages.map((name) => join(root, 'packages', name))]
  .map((folder) => join(folder, 'README.md'))
  .filter(existsSync)
  .map(read);

/** Each block as a module of its own beside the manual's examples, so that it can import what they can. */
function codeBlocks() {
  const blocks = new Map();
  for (const { path, text } of [...readmes, ...pages]) {
    for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
      blocks.set(join(app, 'src', `block-${blocks.size}.${language}`).replaceAll('\\', '/'), {
        path,
        line: text.slice(0, index).split('\n').length + 1,
        code,
      });
    }
  }
  return blocks;
}

test('the code in the READMEs and on the pages compiles', { timeout: 180_000 }, () => {
  const blocks = codeBlocks();
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  options.moduleDetection = ts.ModuleDetectionKind.Force;
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.readFile = (name) => blocks.get(name)?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram([...blocks.keys()], options, host);

  const errors = [...blocks].flatMap(([name, { path, line }]) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${path}:${line + file.getLineAndCharacterOfPosition(start).line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  expect(blocks.size).toBeGreaterThanOrEqual(packages.length);
  expect(errors).toEqual([]);
});

test('every link leads to a page', async () => {
  const { entries } = await buildIndex({ configDir: join(app, '.storybook') });
  const known = Object.values(entries).map(({ type, id }) => `/${type}/${id}`);
  const links = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\?path=([^)"'#&\s]+)/g)].map(([, to]) => ({ path, to })),
  );
  expect(links).not.toEqual([]);
  expect(links.filter(({ to }) => !known.includes(to))).toEqual([]);
});

test.each(packages)('the README of %s has its install line and an example', (name) => {
  const { text } = read(join(root, 'packages', name, 'README.md'));
  expect(text).toMatch(new RegExp(`^npm install \\S+/fieldwright-\\{?${name}[,.]`, 'm'));
  expect(text).toMatch(/^```tsx?$/m);
});

const components = ['index', 'phone']
  .flatMap((entry) => read(join(root, `packages/react/src/${entry}.ts`)).text.match(/^export \{[^}]+/gm))
  .flatMap((names) => names.match(/(?<!type )\b[A-Z]\w+/g) ?? [])
  .filter((name) => name !== 'FieldProvider');

test.each(components)('%s has a page, in the usual order', (name) => {
  const page = pages.find(({ text }) => text.includes(`\n# ${name}\n`));
  expect(page?.text).toMatch(/<Canvas.+\n## When to use it\n.+\n## Keyboard and screen readers\n.+\n## Props\n/s);
});

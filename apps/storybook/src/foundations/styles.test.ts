import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vars } from '@fieldwright/tokens';
import { describe, expect, test } from 'vitest';

const repository = fileURLToPath(new URL('../../../..', import.meta.url));
const read = (path) => readFileSync(join(repository, path), 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(join(repository, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const packageFiles = (pattern) =>
  readdirSync(join(repository, 'packages')).flatMap((name) => filesIn(`packages/${name}/src`, pattern));

describe('the styles', () => {
  const matches = (files, pattern) =>
    files.flatMap((file) => [...read(file).matchAll(pattern)].map(([match]) => ({ file, match })));

  test('name no variable that is not a token', () => {
    const kinds = /(?<!\.test)\.(css|tsx?|mdx)$/;
    const used = matches([...packageFiles(kinds), ...filesIn('apps/storybook/src', kinds)], /--fw-[\w-]*\w(?![\w-])/g);
    expect(used).not.toEqual([]);
    expect(used.filter(({ match }) => !Object.values(vars).includes(`var(${match})`))).toEqual([]);
  });

  test('take colours from the theme alone', () => {
    const literal = /(?<!mask:[^;]*)(#[\da-f]{3,8}\b|\b(rgba?|hsla?|oklch|color-mix)\(|--fw-(palette|brand)[\w-]+)/gi;
    expect(matches(packageFiles(/\.css$/), literal)).toEqual([]);
  });
});

import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

const app = join(import.meta.dirname, '..');

export const root = join(app, '../..');

export type BundleOptions = Pick<BuildOptions, 'alias' | 'external' | 'format' | 'globalName'>;

/** A minified production build of an entry's text. Our packages come from their source, so no build can be stale. */
export async function bundle(
  contents: string,
  { alias, ...options }: BundleOptions = {},
): Promise<{ script: string; styles: string }> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app },
    absWorkingDir: app,
    tsconfig: join(root, 'tsconfig.json'),
    alias: { '@fieldwright/react/styles.css': join(root, 'packages/react/src/styles.css'), ...alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    target: 'es2022',
    bundle: true,
    minify: true,
    outfile: 'page.js',
    write: false,
    logLevel: 'error',
    ...options,
  });
  const textOf = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

import type { UserConfig } from 'tsdown';

/** One output file per source file, so that an app's bundler drops every module it does not use. */
export function packageBuild(entry: string[]): UserConfig {
  return {
    entry,
    unbundle: true,
    root: 'src',
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    // An inlined constant leaves a bare import of its module behind, which esbuild warns an app about.
    inputOptions: { optimization: { inlineConst: false } },
  };
}

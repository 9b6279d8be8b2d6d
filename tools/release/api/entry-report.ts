import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
  type ExtractorMessage,
  type IConfigFile,
} from '@microsoft/api-extractor';
import type { Entry, Package } from '../workspace.ts';

/** The declarations that an entry exports and those that they reach, in other packages of ours too. */
export function declarationsOf({ folder, manifest }: Package, types: string): string[] {
  const scratch = mkdtempSync(join(tmpdir(), 'fieldwright-api-'));
  const entry = join(folder, types);
  const configObject: IConfigFile = {
    projectFolder: folder,
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    bundledPackages: Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith('@fieldwright/')),
    compiler: {
      overrideTsconfig: {
        files: [entry],
        compilerOptions: { target: 'es2022', module: 'preserve', types: [], strict: true, skipLibCheck: true },
      },
    },
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: 'entry',
      reportFolder: scratch,
      reportTempFolder: scratch,
    },
    messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
  };
  try {
    const config = ExtractorConfig.prepare({
      configObject,
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, 'package.json'),
    });
    const { succeeded } = Extractor.invoke(config, { localBuild: true, messageCallback: hideProgress });
    if (!succeeded) throw new Error(`The declarations in ${entry} have the errors above.`);
    const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, 'entry.api.md'), 'utf8'))!;
    return tidy(code!).split(/\n\n(?=\S)/);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Drops the comments, which are about release tags that we do not use, and the namespaces that the build made up. */
const tidy = (code: string) => code.replace(/^ *\/\/.*\n|^import \* as _\$.*\n|_\$\w+\./gm, '').trim();

function hideProgress(message: ExtractorMessage): void {
  message.handled = message.logLevel !== ExtractorLogLevel.Error;
}

/** The names in a stylesheet that an app's own CSS can rely on, one to a line. */
export function stylingHooksOf({ folder }: Package, { file }: Entry): string {
  const css = readFileSync(join(folder, file), 'utf8').replace(/\/\*.*?\*\//gs, '');
  return [/--fw-[\w-]+/g, /\.fw-[\w-]+/g, /\[data-[^\]]+\]/g]
    .flatMap((pattern) => [...new Set(css.match(pattern))].sort())
    .join('\n');
}

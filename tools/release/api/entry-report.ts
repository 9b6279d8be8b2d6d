import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import {
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
  type ExtractorMessage,
  type IConfigFile,
} from '@microsoft/api-extractor';
import { filesOf, type Entry, type Package } from '../workspace.ts';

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
function stylingHooksOf({ folder }: Package, { file }: Entry): string {
  const css = readFileSync(join(folder, file), 'utf8').replace(/\/\*.*?\*\//gs, '');
  return [/--fw-[\w-]+/g, /\.fw-[\w-]+/g, /\[data-[^\]]+\]/g]
    .flatMap((pattern) => [...new Set(css.match(pattern))].sort())
    .join('\n');
}

/** What the report says of a CSS entry: the files of a `*`, else its names, unless an earlier sheet has the same. */
export function sheetReportOf(pkg: Package, entry: Entry): string {
  if (entry.file.includes('*')) {
    return filesOf(pkg.folder, entry)
      .map((file) => basename(file))
      .join('\n');
  }
  const names = stylingHooksOf(pkg, entry);
  const sheets = pkg.entries.filter(({ file, types }) => !types && !file.includes('*'));
  const first = sheets.find((sheet) => stylingHooksOf(pkg, sheet) === names)!;
  return first === entry ? names : `The same names as ${first.specifier}`;
}

import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../workspace.ts';

const SECTION = /^## (\S+)\n\n```(ts|text)\n(.*?)^```/gms;
const EXPORTED_NAME = /^export (?:abstract )?\w+ (\w+)/gm;

/**
 * Every name in some API reports, one line each: entries, exports, their members, and the names in style sheets.
 * For example, `@fieldwright/input Attachment.commit`. An inherited member counts, so it may move to a base type.
 */
export function namesIn(reports: string[]): string[] {
  const sectionsByReport = reports.map((report) =>
    [...report.matchAll(SECTION)].map(([, entry, language, code]) => ({ entry: entry!, language, code: code! })),
  );
  // A report writes a shared type only once, so its sections are compiled together. Under the root, they find React.
  const fileOf = (index: number) => join(root, `api-report-${index}.d.ts`).replaceAll('\\', '/');
  const program = compile(
    new Map(
      sectionsByReport.map((sections, index) => [
        fileOf(index),
        sections.flatMap(({ language, code }) => (language === 'ts' ? code : [])).join('\n'),
      ]),
    ),
  );
  const checker = program.getTypeChecker();

  return sectionsByReport.flatMap((sections, index) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(index))!)!);
    const withMembers = (name: string) => [
      name,
      ...symbols
        .filter((symbol) => symbol.name === name)
        .flatMap((symbol) => membersOf(symbol, checker))
        .map((member) => `${name}.${member}`),
    ];
    return sections.flatMap(({ entry, language, code }) => {
      const names =
        language === 'ts'
          ? [...code.matchAll(EXPORTED_NAME)].flatMap(([, name]) => withMembers(name!))
          : code.trim().split('\n');
      return [entry, ...names.map((name) => `${entry} ${name}`)];
    });
  });
}

function compile(files: Map<string, string>): ts.Program {
  const options = { strict: true, types: [], module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022 };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram([...files.keys()], options, host);
}

/** The properties of a type or a constant, and the strings of a union such as `'live' | 'blur'`. */
function membersOf(symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  const isType = symbol.flags & ts.SymbolFlags.Type;
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  return (type.isUnion() ? type.types : [type])
    .flatMap((part) => (part.isStringLiteral() ? part.value : part.getProperties().map(({ name }) => name)))
    .filter((name) => !name.startsWith('__@')); // A symbol key, whose name differs from one compilation to the next.
}

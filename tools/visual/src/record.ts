import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** An approved picture: the browser that drew it, and the digest of its file. */
export interface Approved {
  browser: string;
  digest: string;
}

/** The approved pictures by file name. */
export type BaselineRecord = Map<string, Approved>;

/** On disk the pictures are grouped by browser: `{ browser: { file: digest } }`. */
type Stored = Record<string, Record<string, string>>;

export const digestOf = (content: Buffer | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 12);

export const picturesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.png')) : [];

export function parseRecord(text: string): BaselineRecord {
  const stored: Stored = JSON.parse(text);
  return new Map(
    Object.entries(stored).flatMap(([browser, digests]) =>
      Object.entries(digests).map(([file, digest]) => [file, { browser, digest }] as const),
    ),
  );
}

export function readRecord(path: string): BaselineRecord {
  try {
    return existsSync(path) ? parseRecord(readFileSync(path, 'utf8')) : new Map();
  } catch (cause) {
    throw new Error(`${path} cannot be read. After a merge conflict, take either side and approve again.`, { cause });
  }
}

export function writeRecord(path: string, record: BaselineRecord): void {
  const stored: Stored = {};
  for (const file of [...record.keys()].sort()) {
    const { browser, digest } = record.get(file)!;
    (stored[browser] ??= {})[file] = digest;
  }
  writeFileSync(path, `${JSON.stringify(stored, null, 2)}\n`);
}

import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Places } from './places.ts';
import { digestOf, picturesIn, readRecord, writeRecord } from './record.ts';

const digestsIn = (folder: string): Map<string, string> =>
  new Map(picturesIn(folder).map((file) => [file, digestOf(readFileSync(join(folder, file)))]));

/**
 * Calls `update`, which rewrites, adds and deletes pictures in `places.expected`, and then does the same to the
 * baselines. A picture that it left alone keeps its file and its browser. If it throws, nothing is approved.
 */
export function approve(places: Places, browser: string, update: () => void): { written: string[]; deleted: string[] } {
  const record = readRecord(places.record);
  const before = digestsIn(places.expected);
  update();
  const after = digestsIn(places.expected);

  const written = [...after.keys()].filter((file) => after.get(file) !== before.get(file));
  const deleted = [...new Set([...record.keys(), ...picturesIn(places.baselines)])].filter((file) => !after.has(file));
  mkdirSync(places.baselines, { recursive: true });
  for (const file of written) {
    copyFileSync(join(places.expected, file), join(places.baselines, file));
    record.set(file, { browser, digest: after.get(file)! });
  }
  for (const file of deleted) {
    rmSync(join(places.baselines, file), { force: true });
    record.delete(file);
  }
  // Any commit that changes the record counts as an approval, so it is written only when there is something to approve.
  if (written.length || deleted.length) writeRecord(places.record, record);
  return { written, deleted };
}

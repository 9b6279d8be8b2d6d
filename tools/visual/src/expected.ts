import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findApproval } from './history.ts';
import { SKIP_SUFFIX, type Places } from './places.ts';
import { digestOf, picturesIn, readRecord } from './record.ts';
import { referencesOf, type Draw } from './references.ts';

/** Where each baseline's expected picture came from. */
export interface Expected {
  /** This browser drew these baselines, so they are compared themselves. */
  committed: string[];
  /** Another browser drew these, so references stand in for them. */
  referenced: string[];
  /** Another browser drew these and there is no reference, with the reason. */
  uncompared: Map<string, string>;
  /** The record does not list these files as they are. */
  unapproved: string[];
}

export function emptyFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}

/** Fills `places.expected` with the approved look of each picture, as `browser` draws it. */
export function gatherExpected(places: Places, browser: string, draw: Draw): Expected {
  const record = readRecord(places.record);
  const approval = findApproval(places);
  const expected: Expected = { committed: [], referenced: [], uncompared: new Map(), unapproved: [] };

  for (const file of new Set([...record.keys(), ...picturesIn(places.baselines)])) {
    const approved = record.get(file);
    const baseline = join(places.baselines, file);
    if (!approved || !existsSync(baseline) || digestOf(readFileSync(baseline)) !== approved.digest) {
      expected.unapproved.push(file);
    } else if (approved.browser === browser) {
      expected.committed.push(file);
    } else if ('reason' in approval) {
      expected.uncompared.set(file, approval.reason);
    } else if (approval.record.get(file)?.digest !== approved.digest) {
      expected.uncompared.set(file, 'The last approval is not committed yet. Commit it.');
    } else {
      expected.referenced.push(file);
    }
  }

  emptyFolder(places.expected);
  const copy = (folder: string, file: string) => copyFileSync(join(folder, file), join(places.expected, file));
  for (const file of expected.committed) copy(places.baselines, file);
  for (const [file, reason] of expected.uncompared) writeFileSync(join(places.expected, file + SKIP_SUFFIX), reason);
  if ('commit' in approval && expected.referenced.length) {
    const references = referencesOf(places, approval.commit, browser, draw);
    // A baseline that the commit did not draw gets no expected picture, which fails its test.
    const drawn = picturesIn(references);
    for (const file of expected.referenced) if (drawn.includes(file)) copy(references, file);
  }
  return expected;
}

// Writes an input of turbo's `test:visual` task, so that a pass that could not compare the pictures is not replayed
// once it can: after `git fetch --unshallow`, or after an approval is committed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findApproval } from './history.ts';
import { placesOf } from './places.ts';

const places = placesOf(join(import.meta.dirname, '../../../apps/storybook'));
const approval = findApproval(places);
mkdirSync(join(places.root, '.cache'), { recursive: true });
writeFileSync(join(places.root, '.cache/approval.txt'), 'commit' in approval ? approval.commit : approval.reason);

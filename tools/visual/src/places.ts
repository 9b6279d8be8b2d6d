import { join, resolve } from 'node:path';

/** Where the visual tests of an app keep their files. */
export interface Places {
  /** The project's root, where `npm run test:visual` runs. */
  root: string;
  /** The committed pictures. */
  baselines: string;
  /** The committed record of which browser drew each of them. */
  record: string;
  /** The pictures that the current run compares with. */
  expected: string;
  /** One folder of references for each commit and browser. */
  references: string;
}

/** The places of the app in the folder `apps/<name>`. */
export function placesOf(app: string): Places {
  const root = resolve(app, '../..');
  return {
    root,
    baselines: join(app, 'tests/visual/baselines'),
    record: join(app, 'tests/visual/baselines.json'),
    expected: join(root, '.cache/visual-expected'),
    references: join(root, '.cache/visual-references'),
  };
}

/** In the folder of expected pictures, `a.png.skip` stands in for `a.png` and holds why it cannot be compared. */
export const SKIP_SUFFIX = '.skip';

/** The tag of the tests that an approval runs, and that drawing references runs. */
export const PICTURE_TAG = '@picture';

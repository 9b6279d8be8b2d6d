// The choice of pictures and their approval, on real repositories. Here a picture is the browser's name and a style.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { approve } from './approve.ts';
import { gatherExpected } from './expected.ts';
import { picturesIn, readRecord } from './record.ts';
import { newProject, projectAt, scratch } from './repository.test-kit.ts';

let timesDrawn;

beforeEach(() => {
  timesDrawn = 0;
  vi.spyOn(console, 'log').mockImplementation(() => {});
});

function drawInto(output, root, browser) {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  for (const name of readdirSync(join(root, 'styles'))) {
    writeFileSync(join(output, `${name}.png`), `${browser}: ${readFileSync(join(root, 'styles', name))}`);
  }
}

const gather = ({ places }, browser) =>
  gatherExpected(places, browser, (root, output) => {
    timesDrawn++;
    drawInto(output, root, browser);
  });

const contentsOf = (folder) =>
  Object.fromEntries(picturesIn(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));

/** The pictures whose test would fail. */
function failures(project, browser) {
  gather(project, browser);
  const actual = scratch();
  drawInto(actual, project.root, browser);
  const expected = contentsOf(project.places.expected);
  return Object.entries(contentsOf(actual)).flatMap(([file, picture]) => (picture === expected[file] ? [] : file));
}

function approveWith(project, browser) {
  gather(project, browser);
  return approve(project.places, browser, () => drawInto(project.places.expected, project.root, browser));
}

/** A project whose two baselines browser A drew, with one more commit after the approval. */
function approvedProject() {
  const project = newProject();
  project.write('styles/button', '8px');
  project.write('styles/field', '8px');
  project.commit();
  approveWith(project, 'A');
  project.commit();
  project.write('README.md', 'Later');
  project.commit();
  return project;
}

describe.each(['A', 'B'])('with browser %s, on the baselines of A', (browser) => {
  test('a change fails, committed or not, until it is approved', () => {
    const project = approvedProject();
    expect(failures(project, browser)).toEqual([]);
    project.write('styles/button', '9px');
    expect(failures(project, browser)).toEqual(['button.png']);
    project.commit();
    expect(failures(project, browser)).toEqual(['button.png']);
    approveWith(project, browser);
    expect(failures(project, browser)).toEqual([]);
    project.commit();
    for (const any of ['A', 'B', 'C']) expect(failures(project, any)).toEqual([]);
    project.write('styles/button', '8px');
    for (const any of ['A', 'B', 'C']) expect(failures(project, any)).toEqual(['button.png']);
  });

  test('an approval rewrites only what changed, and records who drew it', () => {
    const project = approvedProject();
    project.write('styles/button', '9px');
    expect(approveWith(project, browser)).toEqual({ written: ['button.png'], deleted: [] });
    expect(contentsOf(project.places.baselines)).toEqual({ 'button.png': `${browser}: 9px`, 'field.png': 'A: 8px' });
    const record = readRecord(project.places.record);
    expect([record.get('button.png').browser, record.get('field.png').browser]).toEqual([browser, 'A']);
  });

  test('an approval of nothing changes no file', () => {
    const project = approvedProject();
    expect(approveWith(project, browser)).toEqual({ written: [], deleted: [] });
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('a new picture fails, and an approval adds it and deletes the unused', () => {
    const project = approvedProject();
    project.git('mv', 'styles/field', 'styles/slider');
    expect(failures(project, browser)).toEqual(['slider.png']);
    expect(approveWith(project, browser)).toEqual({ written: ['slider.png'], deleted: ['field.png'] });
    expect([...readRecord(project.places.record).keys()].sort()).toEqual(['button.png', 'slider.png']);
  });

  test('a baseline that was replaced, added or deleted by hand is not approved', () => {
    const project = approvedProject();
    for (const file of ['button.png', 'extra.png']) writeFileSync(join(project.places.baselines, file), 'By hand');
    rmSync(join(project.places.baselines, 'field.png'));
    project.commit();
    expect(gather(project, browser).unapproved).toEqual(['button.png', 'field.png', 'extra.png']);
    approveWith(project, browser);
    expect(gather(project, browser).unapproved).toEqual([]);
  });

  test('an approval that fails half way keeps nothing', () => {
    const project = approvedProject();
    gather(project, browser);
    function update() {
      writeFileSync(join(project.places.expected, 'button.png'), 'New');
      throw new Error('A story failed');
    }
    expect(() => approve(project.places, browser, update)).toThrow('A story failed');
    expect(project.git('status', '--porcelain')).toBe('');
  });
});

describe('references', () => {
  test('are drawn once for each commit and browser, and never for the browser of the baselines', () => {
    const project = approvedProject();
    const drawsFor = (...browsers) => browsers.map((browser) => (gather(project, browser), timesDrawn));
    expect(drawsFor('A', 'B', 'B', 'C', 'B')).toEqual([0, 1, 1, 2, 2]);
    project.write('styles/button', '9px');
    project.commit();
    expect(drawsFor('B')).toEqual([2]);
    approveWith(project, 'A');
    project.commit();
    expect(drawsFor('B', 'B')).toEqual([3, 3]);
  });

  test('leave the index and the working tree alone', () => {
    const project = approvedProject();
    project.write('styles/button', 'Staged');
    project.git('add', '--all');
    project.write('styles/field', 'Not staged');
    const status = project.git('status', '--porcelain');
    gather(project, 'B');
    expect(project.git('status', '--porcelain')).toBe(status);
  });

  test('are not kept when drawing fails', () => {
    const project = approvedProject();
    function drawHalf(_, output) {
      mkdirSync(output);
      writeFileSync(join(output, 'button.png'), 'Half');
      throw new Error('The build failed');
    }
    expect(() => gatherExpected(project.places, 'B', drawHalf)).toThrow('The build failed');
    expect(failures(project, 'B')).toEqual([]);
  });

  test.each([
    ['a rebase', ['rebase', 'main', 'topic']],
    ['a merge', ['merge', '--no-edit', 'topic']],
    ['a squash', ['merge', '--squash', 'topic']],
  ])('come from an approval that went through %s', (_, command) => {
    const project = approvedProject();
    project.git('switch', '--create', 'topic');
    project.write('styles/button', '9px');
    approveWith(project, 'A');
    project.commit();
    project.git('switch', 'main');
    project.write('README.md', 'Meanwhile');
    project.commit();
    project.git(...command);
    project.git('commit', '--allow-empty', '--message', 'Land');
    project.write('styles/field', '9px');
    project.commit();
    expect(failures(project, 'B')).toEqual(['field.png']);
  });

  test('are drawn in a linked worktree', () => {
    const folder = join(scratch(), 'linked');
    approvedProject().git('worktree', 'add', '--detach', folder);
    expect(failures(projectAt(folder), 'B')).toEqual([]);
  });

  test('are drawn for a project that is one folder of a repository', () => {
    const outer = newProject();
    const project = projectAt(join(outer.root, 'inner'));
    project.write('styles/button', '8px');
    approveWith(project, 'A');
    outer.commit();
    expect(failures(project, 'B')).toEqual([]);
  });
});

describe('another browser says why it cannot compare', () => {
  const reasons = (project) => [...new Set(gather(project, 'B').uncompared.values())].join();

  function clone(depth) {
    const folder = scratch();
    const source = approvedProject();
    source.git('clone', `--depth=${depth}`, pathToFileURL(source.root).href, folder);
    return projectAt(folder);
  }

  test.each([
    ['on its own', () => scratch()],
    ['inside some other repository', () => join(approvedProject().root, 'copy')],
  ])('in a copy with no history, %s', (_, folder) => {
    const copy = projectAt(folder());
    cpSync(approvedProject().root, copy.root, { recursive: true, filter: (path) => !path.endsWith('.git') });
    expect(reasons(copy)).toContain('This copy has no git history');
    expect(failures(copy, 'A')).toEqual([]);
  });

  test('in a shallow clone, until it is deepened', () => {
    const shallow = clone(1);
    expect(reasons(shallow)).toContain('git fetch --unshallow');
    shallow.git('fetch', '--unshallow');
    expect([reasons(shallow), failures(shallow, 'B')]).toEqual(['', []]);
  });

  test('while the approval of a third browser is not committed', () => {
    const project = approvedProject();
    project.write('styles/button', '9px');
    approveWith(project, 'C');
    expect(gather(project, 'B')).toMatchObject({ referenced: ['field.png'] });
    expect(reasons(project)).toContain('not committed');
  });
});

test('a record with a merge conflict says what to do', () => {
  const project = approvedProject();
  writeFileSync(project.places.record, '<<<<<<< HEAD');
  expect(() => gather(project, 'A')).toThrow('take either side');
});

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { placesOf } from './places.ts';

/** A folder that goes when the test ends. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-visual-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false', 'core.hooksPath=none'];

/** A project with one app, `apps/site`. */
export function projectAt(root) {
  const git = (...args) =>
    execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd: root, stdio: 'pipe' })
      .toString()
      .trim();
  return {
    root,
    git,
    places: placesOf(join(root, 'apps/site')),
    write(path, text) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    },
    commit() {
      git('add', '--all');
      git('commit', '--message', 'Change');
      return git('rev-parse', 'HEAD');
    },
  };
}

export function newProject() {
  const project = projectAt(scratch());
  project.git('init', '--initial-branch', 'main');
  project.write('.gitignore', '.cache\ntest-results\n');
  return project;
}

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Places } from './places.ts';
import { parseRecord, type BaselineRecord } from './record.ts';

/** The last commit that changed the record, with the record as it was then. Or why there is none to be had. */
export type Approval = { commit: string; record: BaselineRecord } | { reason: string };

function git(cwd: string, args: string[], env?: NodeJS.ProcessEnv): string {
  return execFileSync('git', args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** The commit is looked up, never stored: a rebase or a squash changes its hash. */
export function findApproval({ root, record }: Places): Approval {
  const path = `./${relative(root, record).replaceAll('\\', '/')}`;
  let commit: string;
  try {
    commit = git(root, ['rev-list', '--max-count=1', 'HEAD', '--', path]);
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    return { reason: `This copy has no git history (${(stderr || message).split('\n')[0]}). Use a clone.` };
  }
  if (!commit) return { reason: `This copy has no git history of ${path}. Use a clone.` };
  // The oldest commit of a shallow clone seems to add every file, so it would approve whatever it holds.
  if (shallowCommits(root).includes(commit)) {
    return { reason: 'This clone is shallow, and its history ends too soon. Run "git fetch --unshallow".' };
  }
  return { commit, record: parseRecord(git(root, ['show', `${commit}:${path}`])) };
}

function shallowCommits(root: string): string[] {
  const list = resolve(root, git(root, ['rev-parse', '--git-path', 'shallow']));
  return existsSync(list) ? readFileSync(list, 'utf8').split('\n') : [];
}

/** Writes a commit's files below `scratch`, and gives their folder. The repository and its index stay as they are. */
export function exportCommit(root: string, commit: string, scratch: string): string {
  const folder = join(scratch, 'project');
  mkdirSync(folder);
  const tree = git(root, ['rev-parse', `${commit}:./`]);
  const env = {
    GIT_DIR: git(root, ['rev-parse', '--absolute-git-dir']),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(scratch, 'index'),
  };
  git(folder, ['read-tree', '--no-sparse-checkout', tree], env);
  git(folder, ['checkout-index', '--all'], env);
  return folder;
}

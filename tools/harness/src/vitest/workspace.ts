import { globSync } from 'tinyglobby';
import { defineConfig, type UserWorkspaceConfig } from 'vitest/config';
import { engineProjects } from '../engines/projects.ts';
import { BROWSER_TESTS, browserProject, inChromium, jsdomProject, nodeProject, REACT_18 } from './projects.ts';

interface Options {
  /** Whether browser tests get the style sheet of `@fieldwright/react`. */
  styles?: boolean;
  /** The browser tests that also run on React 18, in `npm run test:oldest`. */
  react18?: string[];
  /** The browser tests that also run in Firefox and WebKit, because their outcome can depend on the engine. */
  engines?: string[];
  /** Further projects. */
  projects?: UserWorkspaceConfig[];
}

/**
 * The Vitest configuration of the workspace in the folder `root`. A test file's name decides where it runs.
 * A configuration file imports this by its path: Vite leaves an import by package name to Node, and Node 20 cannot
 * load TypeScript.
 */
export function workspaceTests(root: string, { styles, react18 = [], engines = [], projects = [] }: Options = {}) {
  const hasFiles = (glob: string) => globSync(glob, { cwd: root }).length > 0;
  const unmatched = [...react18, ...engines].find((glob) => !hasFiles(glob.replace(/^!/, '')));
  if (unmatched) throw new Error(`No file matches "${unmatched}". Correct it in ${root}/vitest.config.ts.`);

  function chromiumProject(name: string, include: string[], alias?: typeof REACT_18) {
    return include.some(hasFiles) ? [browserProject(root, { name, ...inChromium(), include, styles, alias })] : [];
  }

  return defineConfig(({ mode }) => ({
    test:
      mode === 'engines'
        ? // A filter by file name goes to every package, and matches in one.
          { projects: engineProjects(root, { include: engines, styles }), passWithNoTests: true }
        : {
            projects: [
              nodeProject(root),
              jsdomProject(root),
              ...chromiumProject('browser', [BROWSER_TESTS]),
              ...chromiumProject('react-18', react18, REACT_18),
              ...projects,
            ],
          },
  }));
}

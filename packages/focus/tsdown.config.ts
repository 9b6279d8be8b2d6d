import { packageBuild } from '../../tsdown.base.ts';

export default packageBuild(['src/index.ts', 'src/react.ts', 'src/debug.ts', 'src/internal.ts']);

import { packageBuild } from '../../tsdown.base.ts';

export default packageBuild([
  'src/index.ts',
  'src/ar.ts',
  'src/de.ts',
  'src/es.ts',
  'src/fr.ts',
  'src/ja.ts',
  'src/pt.ts',
  'src/zh.ts',
]);

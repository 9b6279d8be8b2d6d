import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { URL } from 'node:url';
import { bundleAsync } from 'lightningcss';

const { code } = await bundleAsync({
  filename: 'src/styles.css',
  resolver: { resolve: (specifier, from) => createRequire(new URL(from, import.meta.url)).resolve(specifier) },
});
writeFileSync('dist/styles.css', code);

import { Features } from 'lightningcss';
import { parts, print, tokens } from './sources.js';

const LAYER_BLOCK = /^@layer fieldwright \{(.*)\}\s*$/s;
const SELECTOR_LINE = /^ *([^@\s].*) \{$/gm;

/** The tokens with no layer and no specificity, so that an app's `:root { … }` still wins in either import order. */
function unlayeredTokens() {
  const [, rules] = LAYER_BLOCK.exec(tokens) ?? [];
  if (!rules) throw new Error('tokens.css must be one `@layer fieldwright` block.');
  return rules.replace(SELECTOR_LINE, ':where($1) {');
}

/** The styles with no layer. Nested rules are flattened, because older Tailwind 3 versions warn about them. */
export const unlayeredSheet = () =>
  print([unlayeredTokens(), ...parts.map(({ css }) => css)].join('\n'), { include: Features.Nesting });

import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The layers of `packages/react/src`, from the top. A layer imports only from itself and from those after it. */
const LAYERS = ['fields', 'form', 'page', 'controls', 'parts', 'core'];

const layerRules = LAYERS.slice(1).map((layer, index) => ({
  files: [`packages/react/src/${layer}/**`],
  // A test may use any field to try a lower layer.
  ignores: ['**/*.test.*', '**/*.test-kit.*', '**/*.test-d.*', '**/*.css'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+((${LAYERS.slice(0, index + 1).join('|')})/|(index|internal|phone)\\.ts$)`,
            message: `Imports point down the layers: ${LAYERS.join(', ')}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/storybook-static', '**/.turbo', '**/.cache', '**/visual-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  layerRules,
);

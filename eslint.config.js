import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Data flows down this list, and a layer imports only from those above it.
const layers = ['reference', 'suites', 'corpus', 'harness', 'spec', 'report', 'pack', 'cli'];

const layering = layers.slice(0, -1).map((layer, index) => {
  const patterns = [
    { regex: `\\.\\./(${layers.slice(index + 1).join('|')})/`, message: `src/${layer} may not import a later layer.` },
  ];
  if (layer === 'reference') {
    patterns.push({ regex: '^[^.]|\\.\\./(errors|index|jest)\\.js', message: 'The model is pure and stands alone.' });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default tseslint.config(
  { ignores: ['dist', '.stryker-tmp', 'reports'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layering,
);

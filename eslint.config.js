import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Data flows down this list, and a layer imports only from those above it.
const layers = [
  'reference',
  'suites',
  'input',
  'corpus',
  'rrc',
  'harness',
  'diagnosis',
  'documents',
  'diff',
  'report',
  'pack',
  'cli',
];

const layering = layers.slice(0, -1).map((layer, index) => {
  const patterns = [
    { regex: `\\.\\./(${layers.slice(index + 1).join('|')})/`, message: `src/${layer} may not import a later layer.` },
  ];
  if (layer === 'reference') {
    patterns.push({
      regex: '^[^.]|\\.\\./(errors|escape|index|jest|text)\\.js',
      message: 'The model is pure and stands alone.',
    });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default tseslint.config(
  { ignores: ['dist', '.stryker-tmp', 'reports'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layering,
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
);

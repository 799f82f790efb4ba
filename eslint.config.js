import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { boundaries } from './scripts/import-rules.js';

export default defineConfig(
  { ignores: ['test/fixtures', 'dist', 'themes/default/theme.js'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['themes/**/*.js', 'test/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['core/**/*.ts', 'plugins/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { picoglot: { rules: { boundaries } } },
    rules: {
      'picoglot/boundaries': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // The types of highlight.js bring the DOM along, so the compiler would let server code use it.
    files: ['core/**/*.ts', 'plugins/**/*.ts'],
    ignores: [
      'plugins/search/browser/!(marks|query|results|text-index|vocabulary|words).ts',
      'plugins/editor/browser/**',
    ],
    rules: {
      'no-restricted-globals': [
        'error',
        ...Object.keys(globals.browser).filter((name) => !(name in globals.node)),
      ],
    },
  },
);

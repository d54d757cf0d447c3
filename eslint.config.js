import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      curly: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    // These need types, so the packages must be built first.
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      '@typescript-eslint/require-array-sort-compare': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      // Our interfaces' methods are closures that need no `this`, and `async` often only meets a signature.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/require-await': 'off',
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "CallExpression[callee.name='Number'] > :matches(BinaryExpression[operator=/^[<>=!]=?=?$/], UnaryExpression[operator='!'])",
          message: 'Write a condition as a branch.',
        },
      ],
    },
  },
  {
    files: ['examples/**'],
    languageOptions: { globals: { Buffer: 'readonly', console: 'readonly', fetch: 'readonly' } },
  },
  {
    files: ['apps/*/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['@ooebp/*/internal', '**/packages/**'],
              message: 'An app uses only what users can.',
            },
          ],
        },
      ],
    },
  },
  { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
  {
    files: ['**/{test,browser,install}/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);

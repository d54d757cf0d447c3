import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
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

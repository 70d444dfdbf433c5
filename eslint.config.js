import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const core = ['record', 'spec', 'formats', 'convert', 'validate'];

/** The folders of src/ that each one may import. */
const mayImport = {
  record: [],
  spec: ['record'],
  formats: ['record', 'spec'],
  convert: ['record', 'spec'],
  validate: ['record', 'spec'],
  workspace: core,
  ui: [...core, 'workspace'],
  cli: core,
};

const nodeApi = { group: ['node:*'], message: 'Only the command line may use Node.' };
const pageApi = { regex: '^(react|zustand|idb|comlink|@codemirror|@tanstack)', message: 'The core is pure.' };
const hostGlobals = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'DOMParser', 'fetch'];
const nodeGlobals = ['process', 'Buffer'];

function layer(name) {
  const closed = Object.keys(mayImport).filter((other) => other !== name && !mayImport[name].includes(other));
  const outward = `^(\\.\\./)+(${closed.join('|')})(/|$)`;
  const message = `${name} may import only: ${mayImport[name].join(', ') || 'itself'}.`;
  const isCore = core.includes(name);
  const isCli = name === 'cli';
  return {
    files: [`src/${name}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: isCli ? [] : builtinModules,
          patterns: [{ regex: outward, message }, ...(isCli ? [] : [nodeApi]), ...(isCore ? [pageApi] : [])],
        },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${outward.replaceAll('/', '\\u002F')}/]`, message },
      ],
      'no-restricted-globals': ['error', ...(isCli ? [] : nodeGlobals), ...(isCore ? hostGlobals : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      // MARC's delimiters are control characters, so patterns name them on purpose.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  Object.keys(mayImport).map(layer),
);

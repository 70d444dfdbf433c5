import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

// The layout of src/, as docs/architecture.md describes it. Import circles are found by dependency-cruiser.

const model = ['record', 'spec'];
const engines = ['formats', 'convert', 'validate'];
const jobs = ['authority', 'inspect', 'batch', 'compare'];
/** These run in the page, the worker, the command line and the library alike. */
const pure = [...model, ...engines, ...jobs];
const onNode = ['catalogues', 'server', 'cli'];

const before = (list, name) => list.slice(0, list.indexOf(name));

/** The folders of src/ that each one may import. */
const mayImport = {
  record: [],
  spec: ['record'],
  ...Object.fromEntries(engines.map((name) => [name, model])),
  ...Object.fromEntries(jobs.map((name) => [name, before(pure, name)])),
  workspace: pure,
  ui: [...pure, 'workspace'],
  ...Object.fromEntries(onNode.map((name) => [name, [...pure, ...before(onNode, name)]])),
  library: [...pure, 'catalogues'],
};

const nodeApi = { group: ['node:*'], message: `Only ${onNode.join(', ')} may use Node.` };
const pageApi = {
  regex: '^(react|zustand|idb|comlink|@codemirror|@tanstack)',
  message: 'Only workspace and ui may use the libraries of the page.',
};
const pageGlobals = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'DOMParser'];
const nodeGlobals = ['process', 'Buffer'];

/** The rules for some files of a folder. `toSrc` is a pattern for the relative path from them to src/. */
function layer(name, files, toSrc) {
  const allowed = mayImport[name];
  const known = [name, ...allowed].join('|');
  const own = name === 'library' ? `(${known})/|index\\.ts` : `(${known})/`;
  const paths = [
    {
      regex: `^${toSrc}(?!\\.\\./|${own})`,
      message: `${name} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: `^${toSrc}(?!${name}/)(${known})/(?!index\\.ts$)`,
      message: 'Another folder is entered through its index.ts.',
    },
  ];
  const hasNode = onNode.includes(name);
  const hasPage = name === 'workspace' || name === 'ui';
  return {
    files: [files],
    ignores: ['**/*.test.{ts,tsx}', '**/*.test-data.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: hasNode ? [] : builtinModules,
          patterns: [...paths, ...(hasNode ? [] : [nodeApi]), ...(hasPage ? [] : [pageApi])],
        },
      ],
      // no-restricted-imports does not see `import()`, whether as a call or as a type.
      'no-restricted-syntax': [
        'error',
        ...[...paths, ...(hasNode ? [] : [{ ...nodeApi, regex: '^node:' }])].map(({ regex, message }) => ({
          selector: `:matches(ImportExpression, TSImportType)[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
      ],
      'no-restricted-globals': [
        'error',
        ...(hasNode ? [] : nodeGlobals),
        ...(hasPage ? [] : pageGlobals),
        ...(pure.includes(name) ? ['fetch'] : []),
      ],
    },
  };
}

/** Each depth has its own rules, so that a subfolder such as rules/authority is not taken for src/authority. */
const layers = Object.keys(mayImport).flatMap((name) =>
  [1, 2, 3, 4, 5].map((depth) =>
    layer(name, `src/${name}${'/*'.repeat(depth)}.{ts,tsx}`, `(\\.\\./){${depth}}`),
  ),
);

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
  layers,
  layer('library', 'src/index.ts', '\\./'),
);

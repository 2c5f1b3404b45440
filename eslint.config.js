import js from '@eslint/js';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder imports only from those before it, so data goes one way. */
const LAYERS = [
  'helpers',
  'engine',
  'quantities',
  'drawing',
  'inputs',
  'persistence',
  'outputs',
  'lists',
  'state',
  'ui',
  'app',
];
const ENGINE = [
  'figures',
  'catalogue',
  'design',
  'ratings',
  'standards',
  'checks',
  'estimates',
  'select',
  'advice',
  'measure',
  'names',
];
const SHARED_UI = ['primitives', 'form', 'ring', 'report', 'job'];
const SCREENS = ['design', 'find', 'inspect', 'tables', 'batch', 'saved'];
const PURE_LAYERS = LAYERS.slice(0, LAYERS.indexOf('state'));
const PURE = [`src/{${PURE_LAYERS.join()}}/**`, 'src/api.ts'];

const zone = (root, folder, allowed) => ({
  target: `${root}/${folder}`,
  from: root,
  except: [folder, ...allowed].map((name) => `./${name}`),
});
const inOrder = (root, folders) =>
  folders.map((folder, index) => zone(root, folder, folders.slice(0, index)));

const zones = [
  ...inOrder('src', LAYERS),
  zone('src', 'cli', PURE_LAYERS),
  ...inOrder('src/ui', SHARED_UI),
  ...SCREENS.map((screen) => zone('src/ui', screen, SHARED_UI)),
];

/** Within the engine a type may point either way, which the rule for zones cannot allow. */
const engineOrder = ENGINE.slice(0, -1).map((folder, index) => ({
  files: [`src/engine/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${ENGINE.slice(index + 1).join('|')})/`,
            allowTypeImports: true,
            message: 'An engine folder imports values only from those before it.',
          },
        ],
      },
    ],
  },
}));

const namesStandard = (selector) => ({
  selector,
  message: 'No check, drawing or screen may name a ring standard.',
});

export default defineConfig(
  { ignores: ['dist', 'lib', 'reports', 'test-results', '.stryker-tmp', 'tests/fixtures'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  ...engineOrder,
  {
    files: PURE,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['react*', 'zustand*', 'recharts', 'node:*'] }],
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'fetch'],
    },
  },
  {
    files: ['src/engine/{checks,estimates,select,advice,measure}/**', 'src/{drawing,ui,app}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...['Literal[value', 'TemplateElement[value.raw', 'JSXText[value'].map((node) =>
          namesStandard(`${node}=/ms\\d{4}|din.?(47[12]|6799)/i]`),
        ),
      ],
    },
  },
);

import js from '@eslint/js';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import besides itself. Data goes one way. */
const LAYERS = {
  engine: [],
  quantities: ['engine'],
  drawing: ['engine', 'quantities'],
  formats: ['engine', 'quantities'],
  state: ['engine', 'quantities', 'formats'],
  ui: ['engine', 'quantities', 'drawing', 'formats', 'state'],
  cli: ['engine', 'quantities', 'formats'],
};
/** Within the engine, each folder imports only from those before it. */
const ENGINE = ['figures', 'catalogue', 'checks', 'estimates', 'select', 'advice', 'measure', 'names'];
const SCREENS = ['design', 'find', 'inspect', 'tables', 'batch', 'saved'];
const PURE = ['src/{engine,quantities,drawing,formats}/**', 'src/api.ts'];

const zones = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    target: `src/${layer}`,
    from: 'src',
    except: [layer, ...allowed].map((folder) => `./${folder}`),
  })),
  ...ENGINE.map((folder, index) => ({
    target: `src/engine/${folder}`,
    from: 'src/engine',
    except: ENGINE.slice(0, index + 1).map((allowed) => `./${allowed}`),
  })),
  ...[...SCREENS, 'common'].map((screen) => ({
    target: `src/ui/${screen}`,
    from: 'src/ui',
    except: [...new Set([`./${screen}`, './common'])],
  })),
];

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

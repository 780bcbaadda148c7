import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of `src/`. Each imports only from those before it. */
export const layers = [
  'tptp',
  'typed',
  'txf',
  'smtlib',
  'prover9',
  'check',
  'term',
  'sat',
  'order',
  'index',
  'clause',
  'arithmetic',
  'ground',
  'redundancy',
  'audit',
  'trace',
  'inference',
  'splitting',
  'preprocess',
  'settings',
  'saturation',
  'model',
  'instantiation',
  'proof',
  'translation',
  'render',
  'strategy',
  'library',
  'experiment',
  'cli',
];

/** From a subfolder, `../arithmetic` is a neighbour in the same layer, and a layer is at least two steps up. */
function importRules(folder) {
  const [layer, subfolder] = folder.split('/');
  const position = layers.indexOf(layer);
  const up = '\\.\\./'.repeat(subfolder ? 2 : 1);
  const patterns = [
    { regex: `${up}(${layers.slice(position + 1).join('|')})(/|$)`, message: 'A folder imports only downward.' },
  ];
  if (position < layers.indexOf('experiment') && folder !== 'library/node') {
    patterns.push({
      regex: '^[^.]',
      message: 'Only library/node/, experiment/ and cli/ may depend on Node or on packages.',
    });
  }
  if (position > layers.indexOf('check') && layer !== 'render' && folder !== 'library/checking') {
    patterns.push({ regex: '\\.\\./check(/|$)', message: 'The search shares no code with the proof checker.' });
  }
  const message = 'Use an import declaration, which the rule on layers can see.';
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector: 'ImportExpression, TSImportType', message }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'tsup.config.bundled_*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['src/**', 'bench/**', 'examples/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // The top layer may import anything.
  [...layers.slice(0, -1).flatMap((layer) => [layer, `${layer}/*`]), 'library/node', 'library/checking'].map(
    importRules,
  ),
);

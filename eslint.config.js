import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of `src/`. Each imports only from those before it. */
const layers = [
  'tptp',
  'check',
  'term',
  'order',
  'index',
  'clause',
  'redundancy',
  'inference',
  'preprocess',
  'saturation',
  'proof',
  'strategy',
  'cli',
];

function importRules(layer, position) {
  const forbidden = layers.slice(position + 1);
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'A folder imports only downward.' }];
  if (layer !== 'check' && layer !== 'cli') {
    patterns.push({ regex: '^(\\.\\./)+check/', message: 'The search shares no code with the proof checker.' });
  }
  if (layer !== 'cli') patterns.push({ regex: '^[^.]', message: 'Only cli/ may depend on Node or on packages.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['src/**', 'bench/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.map(importRules),
);

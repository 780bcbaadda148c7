import { writeFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';

export default defineConfig({
  // A bundle per thread and job, so that a run parses only the code it needs.
  entry: {
    parc: 'src/cli/main.ts',
    prove: 'src/cli/worker/prove.ts',
    check: 'src/cli/worker/check.ts',
    clausify: 'src/cli/worker/clausify.ts',
  },
  // CommonJS starts sooner. It also runs faster: esbuild turns a top-level `const` into a `var`, which V8 still
  // folds as a constant in a CommonJS module, but loads on every use in an ES module.
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  onSuccess: () => writeFile('dist/package.json', '{ "type": "commonjs" }\n'),
  shims: true,
  target: 'node20',
  noExternal: ['commander'],
  // Inlines constants. Names stay, for profiles.
  minifySyntax: true,
});

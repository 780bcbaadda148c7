import { writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { defineConfig } from 'tsup';
import { compileBundle, writeCache } from './src/cli/bundle';

/** One for the main thread and one for each job, so that a run loads only the code it needs. */
const bundles = {
  run: 'src/cli/run.ts',
  prove: 'src/cli/worker/prove.ts',
  check: 'src/cli/worker/check.ts',
  clausify: 'src/cli/worker/clausify.ts',
};

function precompile(path: string): void {
  // Every function, not just the outermost. V8 takes a cache only under the flags it was saved with, hence the reset.
  setFlagsFromString('--no-lazy');
  const script = compileBundle(path);
  setFlagsFromString('--lazy');
  writeCache(path, script);
}

export default defineConfig({
  entry: { parc: 'src/cli/main.ts', ...bundles },
  // CommonJS starts sooner. It also runs faster: esbuild turns a top-level `const` into a `var`, which V8 still
  // folds as a constant inside a function, but loads on every use in an ES module.
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  shims: true,
  target: 'node20',
  noExternal: ['commander', 'chalk'],
  // Inlines constants. Names stay, for profiles.
  minifySyntax: true,
  esbuildOptions(options) {
    // Cached code cannot use import(), so it becomes a require() that is just as late.
    options.supported = { 'dynamic-import': false };
  },
  async onSuccess() {
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
    for (const name of Object.keys(bundles)) precompile(`dist/${name}.js`);
  },
});

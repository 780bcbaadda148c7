import { buildSync } from 'esbuild';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { defineConfig, type Options } from 'tsup';
import { onlyAscii } from './scripts/ascii';
import { collectLicences } from './scripts/licences';
import { buildPlayground } from './scripts/playground';
import { compileBundle } from './src/cli/bundle';
import { cacheFileContent, cachePath } from './src/cli/code-cache';
import { replaceFile } from './src/experiment/files/replace';

/** One for the main thread and one for each job, so that a run loads only the code it needs. */
const bundles = {
  run: 'src/cli/run.ts',
  watchdog: 'src/cli/watchdog.ts',
  prove: 'src/cli/worker/prove.ts',
  check: 'src/cli/worker/check.ts',
  'check-typed': 'src/cli/worker/check-typed.ts',
  translate: 'src/library/translate.ts',
  clausify: 'src/cli/worker/clausify.ts',
  render: 'src/render/render.ts',
  report: 'src/cli/experiment/report.ts',
  batch: 'src/cli/experiment/batch.ts',
  regress: 'src/cli/experiment/regress.ts',
  tune: 'src/cli/experiment/tune.ts',
  trials: 'src/cli/experiment/trials.ts',
  trial: 'src/cli/worker/trial.ts',
  playground: 'src/cli/playground.ts',
};

function precompile(path: string): void {
  const source = readFileSync(path);
  // Every function, not just the outermost. V8 takes a cache only under the flags it was saved with, hence the reset.
  setFlagsFromString('--no-lazy');
  const script = compileBundle(path, source);
  setFlagsFromString('--lazy');
  replaceFile(cachePath(path), cacheFileContent(source, script.createCachedData()));
}

const forNode: Options = {
  entry: {
    parc: 'src/cli/main.ts',
    'slurm-element': 'src/cli/experiment/slurm-element.ts',
    library: 'src/library/node/index.ts',
    'library-worker': 'src/library/node/worker.ts',
    // For clients/why3/register.mjs.
    'replace-file': 'src/experiment/files/replace.ts',
    ...bundles,
  },
  // CommonJS starts sooner. It also runs faster: esbuild turns a top-level `const` into a `var`, which V8 still
  // folds as a constant inside a function, but loads on every use in an ES module.
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  shims: true,
  target: 'node20',
  noExternal: [/./],
  esbuildPlugins: [collectLicences('dist/LICENCES.txt')],
  plugins: [onlyAscii],
  // Inlines constants. Names stay, for profiles.
  minifySyntax: true,
  esbuildOptions(options) {
    // Cached code cannot use import(), so it becomes a require() that is just as late.
    options.supported = { 'dynamic-import': false };
  },
  async onSuccess() {
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
    copyFileSync('src/library/api.ts', 'dist/library.d.ts');
    for (const name of Object.keys(bundles)) precompile(`dist/${name}.js`);
  },
};

/** Every page holds a copy of these libraries, so it must hold their licences too. */
const pageLicences = ['chart.js/LICENSE.md', '@kurkle/color/LICENSE'].map((path) =>
  readFileSync(`node_modules/${path}`, 'utf8'),
);

/** The script and the style that `parc report --html` writes into its page. */
const reportPage: Options = {
  entry: { page: 'src/experiment/report/page/main.ts' },
  outDir: 'dist/report',
  format: 'iife',
  outExtension: () => ({ js: '.js' }),
  platform: 'browser',
  target: 'es2022',
  minify: true,
  banner: { js: `/*! Includes Chart.js and @kurkle/color.\n\n${pageLicences.join('\n')}*/` },
};

const browserWorker = buildSync({
  entryPoints: ['src/library/browser/worker.ts'],
  bundle: true,
  format: 'iife',
  target: 'es2022',
  minify: true,
  write: false,
});

const forBrowsers: Options = {
  entry: { browser: 'src/library/browser/index.ts' },
  format: 'esm',
  outExtension: () => ({ js: '.mjs' }),
  platform: 'browser',
  target: 'es2022',
  define: { WORKER_SOURCE: JSON.stringify(browserWorker.outputFiles[0].text) },
  onSuccess: buildPlayground,
};

export default defineConfig([forNode, forBrowsers, reportPage]);

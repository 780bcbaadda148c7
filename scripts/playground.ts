import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { collectLicences } from './licences';

const FOLDER = 'dist/playground';

/** Makes a folder that any static host can serve. The page imports a plain copy of the browser build, as any page may. */
export async function buildPlayground(): Promise<void> {
  await build({
    entryPoints: ['index.html', 'main.ts', 'style.css'].map((name) => `examples/playground/${name}`),
    outdir: FOLDER,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    loader: { '.html': 'copy', '.p': 'text', '.smt2': 'text', '.in': 'text' },
    alias: { parc: './parc.js' },
    external: ['./parc.js'],
    banner: { js: '/*! Includes CodeMirror. The licences are in LICENCES.txt. */' },
    plugins: [collectLicences(`${FOLDER}/LICENCES.txt`)],
  });
  // Some hosts do not know `.mjs` as JavaScript, and a browser then refuses the module.
  copyFileSync('dist/browser.mjs', `${FOLDER}/parc.js`);
  copyFileSync('LICENSE', `${FOLDER}/LICENSE`);
}

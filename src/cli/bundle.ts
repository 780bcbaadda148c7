/**
 * Loading a bundle from the bytecode that the build left beside it, so that a short run spends no time compiling.
 * Without bytecode that fits, the bundle is compiled as usual.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCache } from './code-cache';

const loaded = new Map<string, unknown>();

/** As with `require`, a bundle runs only the first time. */
export function loadBundle(name: string): unknown {
  if (loaded.has(name)) return loaded.get(name);
  const path = join(__dirname, `${name}.js`);
  const module = { exports: {} };
  const source = readFileSync(path);
  const script = compileBundle(path, source, readCache(path, source));
  script.runInThisContext()(module.exports, require, module, path, __dirname);
  loaded.set(name, module.exports);
  return module.exports;
}

/** The command that starts one of the files that the build leaves beside this one. */
export function nodeCommand(name: string): string[] {
  return [process.execPath, join(__dirname, `${name}.js`)];
}

/** Compiles the bundle to a function that takes the arguments of a CommonJS module. */
export function compileBundle(path: string, source: Buffer, cachedData?: Buffer): Script {
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
  return new Script(wrapped, { filename: path, cachedData });
}

import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { file, PARC, statusOf, temporary, UNSATISFIABLE } from './binary';

function node(...args) {
  return spawnSync(process.execPath, [...args, file('a.p', UNSATISFIABLE)], { encoding: 'utf8' });
}

describe('the cached bytecode', () => {
  it.each(['run', 'prove'])('of %s.js is accepted by V8', (name) => {
    const cache = readFileSync(`dist/${name}.js.cache`);
    const size = cache.length - (cache.indexOf('\n') + 1);
    expect(node('--profile-deserialization', PARC).stdout).toContain(`Deserializing from ${size} bytes took`);
  });

  it('may be missing, or come from another Node', () => {
    const copy = temporary('a copy');
    cpSync('dist', copy, { recursive: true });
    rmSync(`${copy}/run.js.cache`);
    writeFileSync(`${copy}/prove.js.cache`, 'v0.0.0 elsewhere\nnonsense');
    expect(statusOf(node(`${copy}/parc.js`))).toBe('Unsatisfiable');
  });
});

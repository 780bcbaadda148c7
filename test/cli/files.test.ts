import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadSource } from '../../src/cli/files';
import { includeResolver } from '../../src/cli/includes';
import { MAX_INPUT_MEGABYTES, MAX_INPUT_SIZE } from '../../src/tptp/limits';
import { readProblem } from '../../src/tptp/reader';
import { faultOf } from '../tptp/support';

const TEXT = 'cnf(a, axiom, p).';

let root: string;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'parc files '));
  vi.stubEnv('TPTP', '');
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

function write(name: string, content: string | Buffer) {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const namesIn = (path: string, includeDirs: string[] = []) =>
  readProblem(loadSource(path), includeResolver(path, includeDirs)).map(({ name }) => name);

describe('loadSource', () => {
  const cause = (path: string) => faultOf(() => loadSource(path)).message;

  it('unpacks and decodes by content, whatever the name', () => {
    expect(loadSource(write('a.p', gzipSync(Buffer.from(`\ufeff${TEXT}`, 'utf16le')))).text).toBe(TEXT);
  });

  it('reads all of a long standard input', () => {
    const input = TEXT.repeat(20_000);
    const script = "import('./src/cli/files.ts').then((m) => process.stdout.write(m.loadSource('-').text))";
    const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', '-e', script], { input, encoding: 'utf8' });
    expect(stdout === input).toBe(true);
  });

  it('says why a file cannot be read', () => {
    expect(cause(join(root, 'absent.p'))).toMatch(/absent\.p: there is no such file/);
    expect(cause(root)).toContain('it is a directory');
    expect(cause(write('cut.gz', gzipSync(TEXT).subarray(0, 15)))).toContain('cut short');
    expect(cause(write('bad.gz', gzipSync(TEXT).fill(0xff, 10)))).toContain('damaged');
  });

  it.skipIf(!process.getuid?.())('says that permission is denied', () => {
    const path = write('secret.p', TEXT);
    chmodSync(path, 0);
    expect(cause(path)).toContain('permission is denied');
  });

  it('refuses a file that is too large, packed or not', () => {
    const path = write('large.p', '');
    truncateSync(path, MAX_INPUT_SIZE + 1);
    expect(cause(path)).toContain('larger than the limit');
    const bomb = Buffer.concat(Array(MAX_INPUT_MEGABYTES + 1).fill(gzipSync(Buffer.alloc(2 ** 20, ' '))));
    expect(cause(write('bomb.gz', bomb))).toContain('unpacked, it is larger than the limit');
  }, 30_000);
});

describe('includeResolver', () => {
  it('searches in the documented order, and lists the places when it fails', () => {
    const problem = write('library/Problems/SET/main.p', "include('Axioms/a.ax').");
    const places = ['library/Problems/SET', 'first', 'second', 'environment', 'library'];
    const copies = places.map((place, i) => write(`${place}/Axioms/a.ax`, `cnf(${i}, axiom, p).`));
    const read = () => namesIn(problem, [join(root, 'first'), join(root, 'second')]);
    vi.stubEnv('TPTP', join(root, 'environment'));
    copies.forEach((copy, i) => {
      expect(read()).toEqual([String(i)]);
      rmSync(copy);
    });
    const { message } = faultOf(read);
    expect(message).toContain('main.p:1:1: Cannot find the included file Axioms/a.ax');
    expect(message).toContain([...places.map((place) => join(root, place)), process.cwd()].join(', '));
  });

  it('follows nested, absolute, accented and gzipped includes', () => {
    write('sub/outer.ax', "include('../données/inner.ax').");
    write('données/inner.ax.gz', gzipSync(TEXT));
    const absolute = write('far/b.ax', 'cnf(b, axiom, q).');
    expect(namesIn(write('main.p', `include('sub/outer.ax'). include('${absolute}').`))).toEqual(['a', 'b']);
  });

  it.each(['./sub/../main.p', 'alias.p', 'sub/up/main.p'])('sees a cycle through %s at once', (spelling) => {
    const problem = write('main.p', `include('${spelling}').`);
    mkdirSync(join(root, 'sub'));
    symlinkSync(problem, join(root, 'alias.p'));
    symlinkSync(root, join(root, 'sub/up'));
    expect(faultOf(() => namesIn(problem)).sentence).toBe(
      `The includes form a cycle: ${problem} -> ${root}/${spelling}.`,
    );
  });

  it('refuses to include a directory or a pipe', () => {
    mkdirSync(join(root, 'folder'));
    spawnSync('mkfifo', [join(root, 'pipe')]);
    expect(faultOf(() => namesIn(write('a.p', "include('folder')."))).message).toMatch(/a\.p:1:1: .* is a directory/);
    expect(faultOf(() => namesIn(write('b.p', "include('pipe')."))).message).toContain('not a regular file');
  });
});

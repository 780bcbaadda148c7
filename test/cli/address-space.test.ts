/** parc under `ulimit -v` and `ulimit -d`. `bench/address-space.ts` runs more cases, and with other Nodes. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { HUNGRY_SCHEDULE, hungryFormula, hungrySearch } from '../../bench/hungry';
import { reserveOf, resourcesFor, SMALLEST_ADDRESS_SPACE } from '../../src/library/node/resources';
import { ending, ENDLESS, fifo, file, finish, PARC, temporary, UNSATISFIABLE } from './binary';

const GB = 2 ** 20;
const TIGHT = `-v ${1.5 * GB}`;
const FULL = '% The limit on address space (ulimit -v or -d) was reached.';

/** `setUp` is shell commands, which come first. */
function nodeUnder(limit, args, setUp = ':') {
  const script = `${setUp}; ulimit -c 0; ulimit ${limit} && exec "$@"`;
  const child = spawn('bash', ['-c', script, 'bash', process.execPath, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

const parcUnder = (limit, args, setUp?) => finish(nodeUnder(limit, [PARC, ...args], setUp));

/** A watchdog, and the process that it has started, which waits for input. */
async function startWatched(...options) {
  const path = fifo('waiting.p');
  const watchdog = nodeUnder(TIGHT, [PARC, path, '-t', '0', ...options]);
  const writer = await open(path, 'w');
  onTestFinished(() => writer.close());
  return { watchdog, parc: Number(readFileSync(`/proc/${watchdog.pid}/task/${watchdog.pid}/children`, 'utf8')) };
}

it.each([SMALLEST_ADDRESS_SPACE, 400, 2000, 130_000])('a thread reserves less than a room of %i MB', (room) => {
  for (const stack of ['modest', 'large'] as const) {
    const { stackSizeMb, codeRangeSizeMb, maxYoungGenerationSizeMb } = resourcesFor(4096, stack, room);
    expect(stackSizeMb + codeRangeSizeMb + maxYoungGenerationSizeMb + reserveOf(room)).toBeLessThan(room);
  }
});

describe.runIf(process.platform === 'linux')('under a limit on address space', () => {
  describe.each([TIGHT, `-v ${2 * GB}`, `-v ${4 * GB}`, `-v ${16 * GB}`, `-d ${GB}`])('of %s', (limit) => {
    it('a problem is proved, checked and clausified', async () => {
      const path = file('a.p', UNSATISFIABLE);
      const proof = await parcUnder(limit, [path]);
      expect(ending(proof)).toEqual(['Unsatisfiable', 0]);
      expect(ending(await parcUnder(limit, ['check', path, file('proof', proof.stdout)]))).toEqual(['VerifiedGood', 0]);
      expect(ending(await parcUnder(limit, ['clausify', path]))).toEqual(['Success', 0]);
    });

    it('two cores search', async () => {
      const result = await parcUnder(limit, [ENDLESS, '--cores', '2', '--work-limit', '60000']);
      expect(ending(result)).toEqual(['ResourceOut', 1]);
      expect(result.stdout).not.toContain('has room for');
    });
  });

  it('there are only as many cores as fit', async () => {
    const { stdout } = await parcUnder(TIGHT, [file('a.p', UNSATISFIABLE), '--cores', '64']);
    expect(stdout).toMatch(/^% The limit on address space has room for \d of the 64 cores/m);
  });

  // On a busy machine the search can use up its reserve between two checks. The watchdog then answers, without statistics.
  it('a search that fills it ends in MemoryOut, with its statistics', { retry: 2 }, async () => {
    const schedule = file('schedule.json', JSON.stringify(HUNGRY_SCHEDULE));
    const result = await parcUnder(TIGHT, [file('a.p', hungrySearch()), '--schedule', schedule, '--cores', '2']);
    expect(ending(result)).toEqual(['MemoryOut', 1]);
    expect(result.stdout).toMatch(/^% generated: [1-9]/m);
  });

  it.each([TIGHT, `-d ${GB}`])('a heap that fills %s is stopped in time without a watchdog', async (limit) => {
    const setUp = 'export PARC_ONE_PROCESS=1 MALLOC_ARENA_MAX=1';
    const result = await parcUnder(limit, ['clausify', file('a.p', hungryFormula())], setUp);
    expect(ending(result)).toEqual(['MemoryOut', 1]);
  });

  it('the library proves, survives a problem that fills it, and proves again', async () => {
    const program = `(async () => {
      for (const path of process.argv.slice(2)) {
        const { status, comments } = await require(process.argv[1]).prove(require('fs').readFileSync(path, 'utf8'));
        console.log(status, ...comments.map((text) => '% ' + text));
      }
    })()`;
    const [easy, hungry] = [file('a.p', UNSATISFIABLE), file('b.p', hungryFormula())];
    const child = nodeUnder(`-v ${2 * GB}`, ['-e', program, resolve('dist/library.js'), easy, hungry, easy]);
    expect((await finish(child)).stdout).toBe(`Unsatisfiable\nMemoryOut ${FULL}\nUnsatisfiable\n`);
  });

  it('a batch solves its problems', async () => {
    const out = temporary('run.jsonl');
    expect((await parcUnder(`-v ${2 * GB}`, ['batch', file('a.p', UNSATISFIABLE), '--out', out])).code).toBe(0);
    expect(readFileSync(out, 'utf8')).toContain('"status":"Unsatisfiable"');
  });

  describe('the watchdog', () => {
    it.each([
      ['-', 0],
      ['/dev/fd/5', 5],
      ['/dev/fd/40', 40],
    ])('passes on the input %s', async (name, descriptor) => {
      const setUp = `exec ${descriptor}< <(echo '${UNSATISFIABLE}')`;
      expect(ending(await parcUnder(TIGHT, [name], setUp))).toEqual(['Unsatisfiable', 0]);
    });

    it('passes on help and errors', async () => {
      expect(await parcUnder(TIGHT, ['--version'])).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/^[^%]+$/),
      });
      expect(ending(await parcUnder(TIGHT, ['--nonsense']))).toEqual(['UsageError', 2]);
      expect(ending(await parcUnder(TIGHT, ['/dev/fd/99']))).toEqual(['InputError', 2]);
    });

    it.each([
      ['SIGINT', 'User', 130],
      ['SIGTERM', 'User', 143],
      ['SIGXCPU', 'Timeout', 1],
      ['SIGALRM', 'Timeout', 1],
    ])('passes on %s', async (signal, status, code) => {
      const { watchdog } = await startWatched();
      watchdog.kill(signal);
      expect(ending(await finish(watchdog))).toEqual([status, code]);
    });

    it('answers for a Node that aborts, in the form that was asked for', async () => {
      const { watchdog, parc } = await startWatched('--json');
      process.kill(parc, 'SIGABRT');
      const { stdout, code } = await finish(watchdog);
      expect({ ...JSON.parse(stdout), code }).toMatchObject({ problem: 'waiting', status: 'MemoryOut', code: 1 });
    });

    it('takes parc with it when it is killed', async () => {
      const { watchdog } = await startWatched();
      watchdog.kill('SIGKILL');
      // The output closes only when both processes have ended.
      expect(await once(watchdog, 'close')).toEqual([null, 'SIGKILL']);
    });
  });
});

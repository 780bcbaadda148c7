import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { chooseSchedule } from '../../src/cli/tuned-files';
import { parseStrategy } from '../../src/settings/spec';
import { finish, start, UNSATISFIABLE } from '../cli/binary';
import { folderWith, linesOf } from '../experiment/support';
import { csvRows } from '../report/support';

const WITH_NUMBERS = '(declare-const a Int) (assert (< 1 a 3)) (check-sat)';

describe.each(['03abf78'])('of release %s', (release) => {
  const pathOf = (name) => resolve('test/releases', release, name);
  const textOf = (name) => readFileSync(pathOf(name), 'utf8');
  const jsonOf = (name) => JSON.parse(textOf(name));
  const parc = (cwd, ...args) => finish(start(args, { cwd }));
  const problems = Object.keys(jsonOf('baseline.json').problems);
  const workspace = (files) =>
    folderWith({ ...Object.fromEntries(problems.map((name) => [name, readFileSync(name)])), ...files });

  it('a run gives the same report', async () => {
    const { stdout } = await parc('.', 'report', pathOf('run.jsonl'), '--format', 'csv');
    expect(csvRows(stdout)).toMatchObject(csvRows(textOf('results.csv')));
  });

  it('a run is resumed', async () => {
    const cwd = workspace({ 'problems/new.p': UNSATISFIABLE });
    const run = textOf('run.jsonl').replaceAll('"/problems/', `"${cwd}/problems/`);
    writeFileSync(join(cwd, 'run.jsonl'), run);
    const result = await parc(cwd, 'batch', 'problems', '--work-limit', '20000', '--check', '--out', 'run.jsonl');
    expect(result).toEqual({
      code: 0,
      stdout: expect.stringContaining('Solved 5 of 5'),
      stderr: expect.stringMatching(/4 done, 1 to do.*does not say which build/s),
    });
    expect(linesOf(cwd, 'run.jsonl').slice(0, -1)).toEqual(run.trimEnd().split('\n'));
  });

  it('a schedule keeps every slice, and runs', async () => {
    const { strategies, slices } = jsonOf('schedule.json');
    const { schedules } = chooseSchedule(pathOf('schedule.json'));
    for (const [kind, pairs] of Object.entries(slices)) {
      expect(schedules[kind].map(({ spec, work }) => [parseStrategy(spec), work])).toMatchObject(
        pairs.map(([number, work]) => [parseStrategy(strategies[number]), work]),
      );
    }
    const { stdout } = await parc('.', 'problems/group-exponent-two.p', '--schedule', pathOf('schedule.json'));
    expect(stdout).toContain('SZS status Unsatisfiable');
  });

  it('a tuning state keeps every result, and goes on with a problem of a new kind', async () => {
    const cwd = workspace({ 'tuning.json': textOf('tuning.json') });
    const opened = (state) => ({
      ...state,
      pool: state.pool.map((each) => ({ ...each, spec: parseStrategy(each.spec) })),
    });
    const stateNow = () => opened(JSON.parse(readFileSync(join(cwd, 'tuning.json'), 'utf8')));
    const before = opened(jsonOf('tuning.json'));
    expect((await parc(cwd, 'tune', 'problems', '-t', '0')).code).toBe(0);
    expect(stateNow()).toMatchObject({ ...before, seconds: expect.any(Number) });

    // Its kind is newer than the file.
    writeFileSync(join(cwd, 'problems/numbers.smt2'), WITH_NUMBERS);
    // With so much work for the schedule no problem is open, which ends tuning.
    expect((await parc(cwd, 'tune', 'problems', '--schedule-work', '1e8')).code).toBe(0);
    expect(stateNow().rounds).toBeGreaterThan(before.rounds);
    expect(stateNow().pool.slice(0, before.pool.length)).toMatchObject(before.pool.map(({ spec }) => ({ spec })));
    const { schedules } = chooseSchedule(join(cwd, 'schedule.json'));
    expect(parseStrategy(schedules.arithmetic[0].spec).method).toBe('instantiation');
  });

  it('a schedule leaves problems with numbers to the built-in one', async () => {
    const cwd = workspace({ 'numbers.smt2': WITH_NUMBERS });
    const { stdout } = await parc(cwd, 'numbers.smt2', '--schedule', pathOf('schedule.json'));
    // The default strategy, which a kind without slices gets otherwise, finds no model with numbers.
    expect(stdout).toContain('SZS status Satisfiable');
  });

  it('a baseline is compared', async () => {
    const cwd = workspace({ 'baseline.json': textOf('baseline.json') });
    // The search may take other work by now.
    const { code, stdout } = await parc(cwd, 'regress', 'baseline.json', '--work-limit', '1e6', '--max-growth', '1e9');
    const work = Object.values(jsonOf('baseline.json').problems).reduce((sum, entry) => sum + entry.work, 0);
    expect([code, stdout]).toEqual([0, expect.stringMatching(`both times: ${work} -> .*\n4 passed, 0 failed`)]);
  });

  it('an answer is verified, and a new one has all its fields', async () => {
    const problem = 'problems/puzzle-barber.p';
    expect((await parc('.', 'check', problem, pathOf('answer.json'))).stdout).toContain('SZS status VerifiedGood');
    const [before, now] = [jsonOf('answer.json'), JSON.parse((await parc('.', problem, '--json')).stdout)];
    const fieldsOf = (object) => Object.entries(object).map(([name, value]) => `${name}: ${typeof value}`);
    expect(fieldsOf(now)).toEqual(expect.arrayContaining(fieldsOf(before)));
    expect(fieldsOf(now.statistics)).toEqual(expect.arrayContaining(fieldsOf(before.statistics)));
  });
});

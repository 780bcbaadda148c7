import { expect, it } from 'vitest';
import { cnf } from '../support/core-search';
import { ENDLESS, file, finish, start } from './binary';

const parc = (...args) => finish(start(args));
const scheduleOf = (...strategies) => {
  const pairs = strategies.map((_, number) => [number, 1e9]);
  return file('schedule.json', JSON.stringify({ version: 1, strategies, slices: { equality: pairs, units: pairs } }));
};

it('takes the proof from whichever core finds one, and that proof repeats and checks', async () => {
  // Without simplification the first strategy would take very long.
  const problem = 'problems/ring-boolean-characteristic.p';
  const schedule = scheduleOf('level=none,simplification=none,size=0,goal=0,support=0', 'flatten=on');
  const { stdout } = await parc(problem, '--schedule', schedule, '--cores', '2');
  const [, spec] = /^% Strategy: (.*flatten=on.*)$/m.exec(stdout);
  expect((await parc(problem, '--strategy', spec)).stdout).toBe(stdout);
  expect((await parc('check', problem, file('proof', stdout))).code).toBe(0);
});

it('waits for the other cores when one gives up', async () => {
  const problem = file('a.p', `${cnf(['p(X) | X = b'])} cnf(goal, negated_conjecture, ~p(a)).`);
  const { stdout } = await parc(problem, '--schedule', scheduleOf('sos=on', 'default'), '--cores', '2');
  expect(stdout).toContain('SZS status Satisfiable');
});

it('divides a work limit among the cores', async () => {
  const { stdout } = await parc(
    ENDLESS,
    '--schedule',
    scheduleOf('age=2', 'age=3'),
    '--cores',
    '2',
    '--work-limit',
    '30000',
    '--json',
  );
  const { status, statistics } = JSON.parse(stdout);
  expect([status, Math.floor(statistics.work / 10_000)]).toEqual(['ResourceOut', 3]);
});

it.each([
  [['--schedule', 'nowhere'], 'cannot read the schedule nowhere: there is no such file'],
  [['--schedule', 'README.md'], 'README.md: this is not a schedule'],
  [['--schedule', 'units', '--strategy', 'default'], 'cannot be used with'],
])('refuses %j', async (args, message) => {
  const { stderr, code } = await parc(ENDLESS, ...args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

import { expect, it } from 'vitest';
import { run, temporary } from '../cli/binary';

it('a search without its simplification rules fails the benchmark that the full one passes', async () => {
  const baseline = temporary('baseline.json');
  const created = await run(['regress', baseline, '--update', 'problems/{ring,group}-*.p', '--work-limit', '200000']);
  expect(created.code).toBe(0);
  expect((await run(['regress', baseline, '--max-growth', '0'])).code).toBe(0);
  const weakened = await run(['regress', baseline, '--strategy', 'simplification=none']);
  expect(weakened).toMatchObject({ code: 1, stdout: expect.stringMatching(/^FAILED .*: (lost|work)/m) });
});

import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeInventedRuns } from '../../bench/report/invented-runs';
import { temporary } from '../cli/binary';
import { batchOf, HOSTILE_NAMES, record, runFiles, TWO_RUNS } from '../report/support';
import { column, openReport, sortBy, textsOn, topmost } from './support';

const PATIENT = { timeout: 30_000 };
const [BLUE, ORANGE, GREEN, RED] = [
  [47, 126, 216],
  [240, 140, 0],
  [43, 158, 107],
  [229, 72, 77],
];

async function expectTooltip(page, plot, colour, text) {
  const { x, y } = await topmost(page, plot, colour);
  await page.hover(plot, { position: { x, y: y + 2 } });
  await expect.poll(() => textsOn(page, plot), PATIENT).toContain(text);
  // The tooltip has a patch of the same colour, which the next search would find.
  await page.mouse.move(0, 0);
  await expect.poll(() => textsOn(page, plot), PATIENT).not.toContain(text);
}

describe('the plots', () => {
  test('the cactus plot has a curve for each run, which ends at its slowest solution', async () => {
    const page = await openReport(runFiles(TWO_RUNS));
    await expectTooltip(page, '#cactus', BLUE, 'old: 2 solved within 10.00 seconds');
    await expectTooltip(page, '#cactus', ORANGE, 'new: 3 solved within 30.00 seconds');
    await page.selectOption('#measure', 'work');
    await expectTooltip(page, '#cactus', ORANGE, 'new: 3 solved within 2,000 work');
  });

  test('the scatter plot puts losses above and gains to the right', async () => {
    const page = await openReport(runFiles(TWO_RUNS));
    const [lost, gained] = [await topmost(page, '#scatter', RED), await topmost(page, '#scatter', GREEN)];
    expect([lost.y < gained.y, lost.x < gained.x]).toEqual([true, true]);
    await expectTooltip(page, '#scatter', RED, 'GRP2: Timeout against 10.00');

    await page.selectOption('#baseline', 'new');
    await page.selectOption('#challenger', 'old');
    expect(await textsOn(page, '#scatter')).toEqual(
      expect.arrayContaining(['solved by both (1)', 'gained (1)', 'lost (2)']),
    );
  });

  test('a single run that solved nothing has axes and no scatter plot', async () => {
    const page = await openReport(runFiles({ only: [record('p', 'Timeout')] }));
    expect(await textsOn(page, '#cactus')).toContain('problems solved');
    expect(await page.isVisible('#scatter')).toBe(false);
  });
});

describe('the table of problems', () => {
  test('sorts numbers both ways, with the unsolved last', async () => {
    const page = await openReport(runFiles(TWO_RUNS));
    await sortBy(page, 'new');
    expect(await column(page, 6)).toEqual(['0.50', '4.00', '30.00', 'Timeout', 'Timeout']);
    await sortBy(page, 'new');
    expect(await column(page, 1)).toEqual(['LAT1', 'GRP1', 'LAT2', 'GRP2', 'LAT3']);
  });

  test('filters by outcome, domain and name', async () => {
    const page = await openReport(runFiles(TWO_RUNS));
    await page.selectOption('#show', 'solved by some runs, not by others');
    expect(await column(page, 1)).toEqual(['GRP2', 'LAT1', 'LAT2']);
    await page.selectOption('#domain', 'LAT');
    expect(await column(page, 1)).toEqual(['LAT1', 'LAT2']);
    await page.fill('#search', 't2');
    await expect.poll(() => column(page, 1), PATIENT).toEqual(['LAT2']);
    await page.selectOption('#show', 'lost by the compared run');
    expect(await page.textContent('#range')).toBe('no problems');
  });
});

test('a wrong answer heads the page', async () => {
  const page = await openReport(runFiles({ a: [record('p', 'Satisfiable', { expected: 'Theorem' })] }));
  expect(await page.locator('section').first().textContent()).toContain('WRONG ANSWERS');
  expect(await column(page, 5)).toEqual(['Satisfiable (wrong)']);
});

test('the tables show without JavaScript', async () => {
  const page = await openReport(runFiles(TWO_RUNS), { javaScriptEnabled: false });
  expect(await page.getByRole('cell', { name: 'GRP2' }).isVisible()).toBe(true);
});

test('a phone need not scroll the page sideways', async () => {
  const page = await openReport(runFiles(TWO_RUNS), { viewport: { width: 380, height: 800 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
});

describe('hostile names', () => {
  async function expectNoMarkup(page) {
    expect(await page.evaluate(() => window.hit)).toBeUndefined();
    expect(await page.locator('script, img').count()).toBe(2);
  }

  test('stay text as the files of a real batch', async () => {
    const page = await openReport([await batchOf(HOSTILE_NAMES[3], HOSTILE_NAMES)]);
    expect(await column(page, 1)).toEqual(HOSTILE_NAMES.toSorted());
    expect(await page.title()).toBe(`parc report: ${HOSTILE_NAMES[3]}`);
    await expectNoMarkup(page);
  });

  test('stay text as runs, and in every field of a result', async () => {
    const text = '</script></title></td><script>window.hit=1</script>';
    const fields = { domain: text, expected: text, options: { [text]: text } };
    const runs = HOSTILE_NAMES.map((name, run) => [name, [record(text, run === 0 ? text : 'Theorem', fields)]]);
    const page = await openReport(runFiles(Object.fromEntries(runs)));
    expect((await page.locator('#problems th').allTextContents()).slice(4)).toEqual(HOSTILE_NAMES);
    expect(await page.locator('section:first-child td:first-child').allTextContents()).toEqual(HOSTILE_NAMES);
    expect(await textsOn(page, '#cactus')).toEqual(expect.arrayContaining(HOSTILE_NAMES));
    for (const number of [1, 2, 4, 5]) expect(await column(page, number)).toEqual([text]);
    await expectNoMarkup(page);
  });
});

test('with 25,000 problems the page stays small, and sorts and turns', async () => {
  const page = await openReport(writeInventedRuns(dirname(temporary('runs')), 2, 25_000));
  expect(await page.locator('*').count()).toBeLessThan(10_000);
  await sortBy(page, 'rating');
  await sortBy(page, 'rating');
  await page.click('#next');
  expect(await page.textContent('#range')).toBe('51 to 100 of 25000');
  expect(await column(page, 3)).toEqual(Array(50).fill('1.00'));
});

import { describe, expect, test } from 'vitest';
import { overview, TABLES } from '../../src/experiment/report/tables/catalogue';
import { comparisonOf, record, searched, TWO_RUNS } from './support';

function rowsOf(table, runs) {
  return TABLES[table](comparisonOf(runs)).rows;
}

function columnOf(table, title, runs) {
  const { columns, rows } = TABLES[table](comparisonOf(runs));
  return rows.map((row) => row[columns.findIndex((column) => column.title === title)]);
}

function briefTable(title, runs) {
  return overview(comparisonOf(runs))
    .flat()
    .find((table) => table.title === title);
}

describe('the summary', () => {
  test.each([
    ['solved', [2, 3]],
    ['only by it', [1, 2]],
    ['mean rating', [0.5, 0.75]],
    ['gained', [null, 2]],
    ['lost', [null, 1]],
    ['mean seconds', [2, 4]],
  ])('%s', (title, expected) => {
    expect(columnOf('summary', title, TWO_RUNS)).toEqual(expected);
  });

  test('a third run takes what it also solves from "only by it"', () => {
    const third = TWO_RUNS.old.map((each) => ({ ...each, status: each.problem === 'LAT2' ? 'Theorem' : 'Timeout' }));
    expect(columnOf('summary', 'only by it', { ...TWO_RUNS, third })).toEqual([1, 1, 0]);
  });

  test('a problem without a rating does not lower the mean', () => {
    const a = [record('p', 'Theorem', { rating: 0.8 }), record('q', 'Theorem')];
    const b = [record('p', 'Timeout'), record('q', 'Timeout')];
    expect(columnOf('summary', 'mean rating', { a, b })).toEqual([0.8, null]);
  });

  test('a problem that a run has not tried is not lost, nor solved only by the other', () => {
    const runs = { whole: [record('p', 'Theorem'), record('q', 'Theorem')], part: [record('p', 'Theorem')] };
    expect(columnOf('summary', 'solved of shared', runs)).toEqual([1, 1]);
    expect(columnOf('summary', 'only by it', runs)).toEqual([0, 0]);
    expect(rowsOf('changes', runs)).toEqual([]);
    expect(briefTable('Summary', runs).notes.join()).toContain('share 1 of 2');
  });

  test('says when the time limits differ', () => {
    const under = (limit) => [record('p', 'Theorem', { options: { 'time-limit': limit } })];
    expect(briefTable('Summary', { a: under(10), b: under(0) }).notes).toContain(
      'The time limits differ: 10 seconds, none.',
    );
    expect(briefTable('Summary', { a: under(10), b: under(10) }).notes.join()).not.toContain('limits');
  });
});

test('by domain', () => {
  expect(rowsOf('domains', TWO_RUNS)).toEqual([
    ['GRP', 'old', 2, 2, 1, 0.5],
    ['GRP', 'new', 2, 1, 0, null],
    ['LAT', 'old', 3, 0, 0, null],
    ['LAT', 'new', 3, 2, 2, 0.75],
  ]);
  expect(briefTable('By domain', TWO_RUNS).rows).toEqual([
    ['GRP', 2, '2 (1, 0.50)', '1'],
    ['LAT', 3, '0', '2 (2, 0.75)'],
  ]);
});

describe('gained and lost', () => {
  test('losses come first, then the hardest gains', () => {
    expect(rowsOf('changes', TWO_RUNS)).toEqual([
      ['new', 'lost', 'GRP2', 0.5, 'Theorem', 'Timeout', 10],
      ['new', 'gained', 'LAT2', 0.9, 'GaveUp', 'Theorem', 0.5],
      ['new', 'gained', 'LAT1', 0.6, 'Timeout', 'Satisfiable', 30],
    ]);
  });

  test('the overview cuts a long list short, and says where the rest is', () => {
    const all = (status) => Array.from({ length: 23 }, (_, index) => record(`p${index}`, status));
    const runs = { a: all('Timeout'), b: all('Theorem') };
    const { rows, notes } = briefTable('Gained and lost', runs);
    expect(rows).toHaveLength(20);
    expect(notes).toContain('3 more are listed by --table changes.');
    expect(rowsOf('changes', runs)).toHaveLength(23);
  });
});

describe('skipped to performed inferences', () => {
  test('each bin includes its upper bound', () => {
    const a = [0, 1, 10, 11, 20, 21, 40, 41, 80, 81, 160, 161].map((crc) =>
      record(`p${crc}`, 'Theorem', searched('crc', 100, { crc })),
    );
    expect(rowsOf('skipped', { a })).toEqual([['a', 'crc', 12, 1, 2, 2, 2, 2, 2, 1]]);
  });

  test('counts a solved problem with an inference performed, under each level that was on', () => {
    const a = [
      record('counted', 'Theorem', searched('croc', 10, { croc: 3 })),
      record('unsolved', 'Timeout', searched('crs', 10)),
      record('trivial', 'Theorem', searched('crs', 0)),
      record('off', 'Theorem', searched('none', 10)),
      record('no statistics', 'Theorem'),
    ];
    expect(rowsOf('skipped', { a })).toEqual([
      ['a', 'crc', 1, 1, 0, 0, 0, 0, 0, 0],
      ['a', 'croc', 1, 0, 0, 0, 1, 0, 0, 0],
    ]);
  });

  test('by domain', () => {
    expect(rowsOf('skipped-by-domain', TWO_RUNS)).toEqual([
      ['GRP', 'new', 'crc', 1, 1, 0, 0, 0, 0, 0, 0],
      ['LAT', 'new', 'crc', 2, 0, 1, 0, 0, 0, 0, 1],
    ]);
  });
});

describe('verdicts', () => {
  const [header, good, bad] = [{ expected: 'Theorem' }, { check: 'VerifiedGood' }, { check: 'VerifiedBad' }];
  test.each([
    ['two names for a refutation', ['Theorem', header], ['Unsatisfiable', header], ['solved', 'solved']],
    ['against the header', ['Theorem', header], ['CounterSatisfiable', header], ['solved', 'wrong']],
    ['against a newer header', ['Satisfiable', { expected: 'Open' }], ['Timeout', header], ['wrong', 'unsolved']],
    ['against each other', ['Theorem'], ['Satisfiable'], ['disputed', 'disputed']],
    ['against a verified proof', ['Theorem', good], ['Satisfiable'], ['solved', 'wrong']],
    ['against a rejected proof', ['Theorem', bad], ['Satisfiable'], ['wrong', 'solved']],
  ])('%s', (_, first, second, verdicts) => {
    const runs = { a: [record('p', ...first)], b: [record('p', ...second)] };
    expect(columnOf('results', 'verdict', runs)).toEqual(verdicts);
    expect(columnOf('summary', 'solved', runs)).toEqual(verdicts.map((verdict) => Number(verdict === 'solved')));
    expect(columnOf('wrong', 'verdict', runs)).toEqual(verdicts.filter((verdict) => !verdict.endsWith('solved')));
  });
});

test('problems are matched across machines, and namesakes stay apart', () => {
  const under = (root) => [
    record('p', 'Theorem', { path: `${root}/easy/p.p` }),
    record('p', 'Timeout', { path: `${root}/hard/p.p` }),
    record('q', 'Theorem', { path: `${root}/q.p` }),
  ];
  const { problems } = comparisonOf({ a: under('/home/a'), b: under('/cluster').toReversed() });
  expect(problems.map(({ name, results }) => [name, ...results.map(({ grade }) => grade)])).toEqual([
    ['easy/p.p', 'solved', 'solved'],
    ['hard/p.p', 'unsolved', 'unsolved'],
    ['q', 'solved', 'solved'],
  ]);
});

/** Runs that would take weeks to compute, with invented results. They are the same every time. */
import { join } from 'node:path';
import { replaceFile } from '../../src/experiment/files/replace';
import { RUN_FILE_VERSION, type RunRecord } from '../../src/experiment/run-file';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';
import { Random } from '../../src/term/random';

const TIME_LIMIT = 60;
const DOMAINS = 52;
const LEVELS = ['none', 'crc', 'croc', 'crs'];

/** Returns the paths of the files. */
export function writeInventedRuns(folder: string, runs: number, problems: number): string[] {
  const random = new Random(1);
  const ratings = Array.from({ length: problems }, () => random.below(101) / 100);
  return Array.from({ length: runs }, (_, run) => {
    const level = LEVELS[run % LEVELS.length];
    const strategy = formatStrategy(parseStrategy(`level=${level}`));
    const lines = ratings.map((rating, number) => {
      const record = { ...problem(number, rating), ...result(random, rating * (1 - run / 50), level), strategy };
      return `${JSON.stringify(record)}\n`;
    });
    const path = join(folder, `${level}-${run}.jsonl`);
    replaceFile(path, lines.join(''));
    return path;
  });
}

function problem(number: number, rating: number): Partial<RunRecord> {
  const index = number % DOMAINS;
  const domain = `D${String.fromCharCode(65 + Math.floor(index / 26), 65 + (index % 26))}`;
  const name = `${domain}${String(Math.floor(number / DOMAINS) + 1).padStart(3, '0')}-1`;
  return {
    version: RUN_FILE_VERSION,
    problem: name,
    path: `/library/Problems/${domain}/${name}.p`,
    expected: 'Unsatisfiable',
    rating,
    domain,
    options: { 'time-limit': TIME_LIMIT, 'memory-limit': 4096 },
  };
}

/** Also has the fields that a report does not use, since it has to read past them. */
function result(random: Random, hardness: number, level: string): object {
  const luck = (random.below(1000) + random.below(1000)) / 1000 - 1;
  const seconds = Math.min(TIME_LIMIT, Number((0.06 + 10 ** (6 * hardness - 2.5 + luck)).toFixed(3)));
  const solved = seconds < TIME_LIMIT;
  const performed = Math.round(seconds * 50_000);
  const skipped = (name: string): number =>
    LEVELS.indexOf(name) <= LEVELS.indexOf(level) && random.chance(60)
      ? Math.round(performed * 2 ** (4 * luck - 3))
      : 0;
  return {
    status: solved ? 'Unsatisfiable' : 'Timeout',
    seconds,
    usedAxioms: Array.from({ length: solved ? random.below(20) : 0 }, (_, index) => `axiom_number_${index}`),
    answers: null,
    comments: [],
    message: null,
    statistics: {
      work: 6 * performed,
      given: Math.round(performed / 100),
      generated: performed,
      performed,
      skipped: { crc: skipped('crc'), croc: skipped('croc'), crs: skipped('crs') },
      recorded: 0,
      deadOrientations: 0,
      retired: 0,
    },
  };
}

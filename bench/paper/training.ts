/** What the schedules consist of, and what they solve of the problems they were built for. */
import { mean } from '../../src/experiment/lists';
import { SKIPPING_LEVELS } from '../../src/experiment/report/histogram';
import { counts, type Table, texts } from '../../src/experiment/report/table';
import { coverage, SCHEDULE_WORK } from '../../src/experiment/tune/cover';
import type { Candidate, TunedProblem } from '../../src/experiment/tune/state';
import { includesLevel } from '../../src/redundancy/level';
import { KINDS } from '../../src/strategy/schedule/kinds';
import { levelOf } from './baseline';

function scheduled(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
): { specs: string[]; solved: Set<string> } {
  const byKind = KINDS.map((kind) => coverage(pool, problems, kind, SCHEDULE_WORK));
  return {
    specs: [...new Set(byKind.flatMap(({ specs }) => [...specs]))],
    solved: new Set(byKind.flatMap(({ solved }) => solved.map((index) => problems[index].name))),
  };
}

/** A row for the schedule of each pool. Pools and ratings are by name. */
export function trainingTable(
  pools: Readonly<Record<string, readonly Candidate[]>>,
  problems: readonly TunedProblem[],
  ratings: ReadonlyMap<string, number | null>,
): Table {
  const schedules = Object.entries(pools).map(([name, pool]) => ({ name, ...scheduled(pool, problems) }));
  const rows = schedules.map(({ name, specs, solved }) => {
    const users = SKIPPING_LEVELS.map((level) => specs.filter((spec) => includesLevel(levelOf(spec), level)).length);
    const others = schedules.filter((other) => other.name !== name);
    const onlyByIt = [...solved].filter((problem) => !others.some((other) => other.solved.has(problem)));
    const rating = mean(onlyByIt.map((problem) => ratings.get(problem)));
    return [name, specs.length, ...users, solved.size, onlyByIt.length, rating];
  });
  return {
    title: `On the ${problems.length} training problems, by the tuning state`,
    columns: [
      ...texts('schedule'),
      ...counts('strategies', ...SKIPPING_LEVELS.map((level) => `with ${level}`), 'solved', 'only by it'),
      { title: 'mean rating', digits: 2 },
    ],
    rows,
  };
}

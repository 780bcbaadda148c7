/** How a schedule built from the pool would do on problems that it has not seen. */
import { createHash } from 'node:crypto';
import { KINDS } from '../../strategy/schedule/kinds';
import { counts, type Table, texts } from '../report/table';
import { cover, familyOf, indexesOf, REGULARISATION, solves } from './cover';
import { type Candidate, currentPool, isSolvedByAny, type TunedProblem, type TuningState } from './state';

const FOLDS = 5;

/** A number from 0 to 1 that is the same for all of a family. */
export function familyHash(name: string): number {
  return createHash('sha256').update(familyOf(name)).digest().readUInt32BE() / 2 ** 32;
}

/**
 * Counts the problems at `indexes` that are solved by a schedule built without their fold. Families are never split
 * between folds, and a strategy that was found on a held-out problem is held out too.
 */
export function crossValidate(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  indexes: readonly number[],
  budget: number,
  regularisation = REGULARISATION,
): number {
  let solved = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    // Use late digits of the hash, since its leading ones may have chosen the problems to tune on.
    const isHeldOut = (name: string | null): boolean =>
      name !== null && Math.floor(familyHash(name) * 1e6) % FOLDS === fold;
    const training = indexes.filter((index) => !isHeldOut(problems[index].name));
    const unbiased = pool.filter(({ witness }) => !isHeldOut(witness));
    const slices = cover(unbiased, problems, training, budget, regularisation);
    solved += indexes.filter((index) => isHeldOut(problems[index].name) && solves(slices, index)).length;
  }
  return solved;
}

export function estimateTable(state: TuningState, budget: number): Table {
  const { problems } = state;
  const current = currentPool(state);
  const rows = KINDS.map((kind) => {
    const indexes = indexesOf(problems, kind);
    const slices = cover(current, problems, indexes, budget);
    return [
      indexes.length,
      new Set(slices.map(({ candidate }) => candidate)).size,
      indexes.filter((index) => isSolvedByAny(current, index)).length,
      indexes.filter((index) => solves(slices, index)).length,
      crossValidate(current, problems, indexes, budget),
    ];
  });
  const totals = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
  return {
    title: `Problems solved, with a pool of ${current.length} strategies`,
    columns: [...texts('kind'), ...counts('problems', 'strategies', 'by any', 'by the schedule', 'cross-validated')],
    rows: [...rows.map((row, i) => [KINDS[i], ...row]), ['all', ...totals]],
  };
}

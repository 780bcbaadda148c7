/** How a schedule built from the pool would do on problems that it has not seen. */
import { createHash } from 'node:crypto';
import { KINDS, type ProblemKind } from '../../strategy/schedule/kinds';
import { counts, type Table, texts } from '../report/table';
import { coverage, coverByClass, familyOf, indexesOf, REGULARISATION, solvesByClass } from './cover';
import { type Candidate, currentPool, isSolvedByAny, type TunedProblem, type TuningState } from './state';

const FOLDS = 5;

/** A number from 0 to 1 that is the same for all of a family. */
export function familyHash(name: string): number {
  return createHash('sha256').update(familyOf(name)).digest().readUInt32BE() / 2 ** 32;
}

/**
 * Counts the problems of a kind that are solved by a schedule built without their fold. Families are never split
 * between folds, and a strategy that was found on a held-out problem is held out too.
 */
export function crossValidate(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  kind: ProblemKind,
  budget: number,
  regularisation = REGULARISATION,
): number {
  const indexes = indexesOf(problems, kind);
  let solved = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    // Use late digits of the hash, since its leading ones may have chosen the problems to tune on.
    const isHeldOut = (name: string | null): boolean =>
      name !== null && Math.floor(familyHash(name) * 1e6) % FOLDS === fold;
    const training = indexes.filter((index) => !isHeldOut(problems[index].name));
    const unbiased = pool.filter(({ witness }) => !isHeldOut(witness));
    const covers = coverByClass(unbiased, problems, kind, training, budget, regularisation);
    solved += indexes.filter(
      (index) => isHeldOut(problems[index].name) && solvesByClass(covers, problems, index),
    ).length;
  }
  return solved;
}

export function estimateTable(state: TuningState, budget: number): Table {
  const { problems } = state;
  const current = currentPool(state);
  const rows = KINDS.map((kind) => {
    const indexes = indexesOf(problems, kind);
    const { specs, solved } = coverage(current, problems, kind, budget);
    return [
      indexes.length,
      specs.size,
      indexes.filter((index) => isSolvedByAny(current, index)).length,
      solved.length,
      crossValidate(current, problems, kind, budget),
    ];
  });
  const totals = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
  return {
    title: `Problems solved, with a pool of ${current.length} strategies`,
    columns: [...texts('kind'), ...counts('problems', 'strategies', 'by any', 'by the schedule', 'cross-validated')],
    rows: [...rows.map((row, i) => [KINDS[i], ...row]), ['all', ...totals]],
  };
}

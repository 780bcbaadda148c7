/**
 * The search with a SAT solver, as in MACE and Paradox. Unlike there, clauses are not flattened, and an instance is encoded
 * only once a candidate has made it false. So it copes with any number of variables, and it learns from its conflicts.
 */
import type { WorkCounter } from '../../term/work';
import type { Analysis } from '../analysis';
import type { Domains } from '../domains';
import type { Attempt } from '../race';
import { Encoding } from './encoding';
import { breakSymmetry } from './symmetry';

/** Of each clause. A few instances often settle the others. */
const INSTANCES_PER_ROUND = 3;

/** Adds what refutes each candidate, until one stands or none is left. */
export function* searchByLearning(analysis: Analysis, domains: Domains, work: WorkCounter): Attempt {
  const encoding = new Encoding(analysis.signature, domains, work);
  const { solver } = encoding;
  breakSymmetry(encoding, analysis);
  for (;;) {
    yield;
    const answer = solver.solve();
    if (answer === 'unsatisfiable') return undefined;
    if (answer === 'restarted') continue;
    const candidate = encoding.interpretation();
    const outsideDomains = encoding.outsideDomains(candidate);
    solver.backtrack(0);
    for (const clause of outsideDomains) encoding.add(clause);
    let isModel = outsideDomains.length === 0;
    for (const finder of analysis.finders) {
      for (const values of finder.falseInstances(candidate, INSTANCES_PER_ROUND)) {
        encoding.addInstance(finder.literals, finder.sorts, values);
        isModel = false;
      }
    }
    if (isModel) return candidate;
  }
}

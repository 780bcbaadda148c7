/** Verdicts that owe nothing to superposition or to any ordering. */
import { spawnSync } from 'node:child_process';
import { instanceOf, type PlainClause, termsOf } from '../../src/audit/plain/literals';
import { keyOf, subterms, type Tree, variablesOf } from '../../src/audit/plain/tree';
import { type Bindings, match } from '../../src/audit/plain/unification';
import { isSatisfiable } from './ground';
import type { RandomProblem } from './problem';
import { firstConstant } from './symbols';

export type Verdict = 'Satisfiable' | 'Unsatisfiable' | undefined;

const MAX_INSTANCES_PER_CLAUSE = 16;
const MAX_INSTANCES_PER_MATCH = 3;

export function isGround({ clauses }: RandomProblem): boolean {
  return clauses.every((clause) => termsOf(clause).every((term) => term.isGround));
}

/** Decides a ground problem, and refutes another if its instances around the hints and its own ground terms suffice. */
export function verdictByInstances(problem: RandomProblem): Verdict {
  const terms = subterms([...problem.hints, ...problem.clauses.flatMap(termsOf)]).filter((term) => term.isGround);
  const pool = [...new Map(terms.map((term) => [keyOf(term), term])).values()];
  const satisfiable = isSatisfiable(problem.clauses.flatMap((clause) => instances(clause, pool)));
  if (satisfiable === false) return 'Unsatisfiable';
  return satisfiable === true && isGround(problem) ? 'Satisfiable' : undefined;
}

/** Those in which two sides lie in the pool come first, then those in which one does. */
function instances(clause: PlainClause, pool: readonly Tree[]): PlainClause[] {
  const variables = variablesOf(termsOf(clause));
  const sides = termsOf(clause).filter((side) => !side.isGround);
  const extend = (partial: readonly (Bindings | undefined)[]): Bindings[] =>
    partial.flatMap((given) => sides.flatMap((side) => pool.flatMap((term) => match([side], [term], given) ?? [])));
  const once = extend([undefined]).slice(0, MAX_INSTANCES_PER_CLAUSE);
  const isTotal = (bindings: Bindings): boolean => bindings.size === variables.length;
  const twice = extend(once.filter((bindings) => !isTotal(bindings))).filter(isTotal);
  const constants = pool.filter(({ args }) => args.length === 0);
  const found = new Map<string, Bindings>();
  for (const bindings of [...once.filter(isTotal), ...twice, ...once, new Map<number, Tree>()]) {
    for (let i = 0; i < (isTotal(bindings) ? 1 : MAX_INSTANCES_PER_MATCH); i++) {
      const values = variables.map(
        ({ head, sort }) =>
          bindings.get(head) ?? constants.filter((each) => each.sort === sort)[i] ?? firstConstant(sort),
      );
      found.set(values.map(keyOf).join(), new Map(variables.map(({ head }, k) => [head, values[k]])));
    }
  }
  return [...found.values()].slice(0, MAX_INSTANCES_PER_CLAUSE).map((bindings) => instanceOf(clause, bindings));
}

export function verdictByE(text: string): Verdict {
  const args = ['--auto', '--silent', '--cpu-limit=1', '--processed-clauses-limit=300'];
  const { stdout, error } = spawnSync('eprover', args, { input: text, encoding: 'utf8' });
  if (error !== undefined) throw new Error(`eprover could not be run: ${error.message}`);
  return /SZS status (Satisfiable|Unsatisfiable)/.exec(stdout)?.[1] as Verdict;
}

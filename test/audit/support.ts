import { clausify } from '../../src/preprocess/clausify';
import { parseStrategy } from '../../src/strategy/options';
import { solve } from '../../src/strategy/solve';
import { readProblem } from '../../src/tptp/reader';

/** `clauses` are separated by semicolons. */
export function problemOf(clauses) {
  const text = clauses.split(';').map((clause, i) => `cnf(c${i}, axiom, ${clause}).`);
  return clausify(readProblem({ path: 'test.p', text: text.join('\n') }, () => undefined));
}

export function prove(clauses, spec = 'default', audit = true) {
  return solve(problemOf(clauses), parseStrategy(spec), { workLimit: 3000, explain: true, audit });
}

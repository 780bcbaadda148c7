import { clausify } from '../../src/preprocess/clausify';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { readProblem } from '../../src/tptp/reader';
import { written } from '../support/core-search';

/** The cases depend on the course of the search, so they do not follow the defaults. */
const BASE = [
  'level=crs,effort=full,ordering=kbo,precedence=arity,weights=uniform,selection=mixed,simplification=full',
  'ac=off,splitting=off,unfolding=off,flatten=off,sos=off,horizon=0,axioms=all,age=1,size=0,goal=0,support=0,distance=0',
  'joinability=off,connectedness=off',
].join();

/** `clauses` are separated by semicolons. One that starts with `?` belongs to the goal. */
export function problemOf(clauses) {
  const text = clauses.split(';').map((clause, i) => {
    const [, mark, literals] = /^\s*(\??)(.*)$/s.exec(clause);
    return `cnf(c${i}, ${mark ? 'negated_conjecture' : 'axiom'}, ${literals}).`;
  });
  return clausify(readProblem({ path: 'test.p', text: text.join('\n') }, () => undefined));
}

export function prove(clauses, spec = 'default', audit = true, workLimit = 3000) {
  return written(solve(problemOf(clauses), parseStrategy(`${BASE},${spec}`), { workLimit, audit }));
}

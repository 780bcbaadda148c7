import { checkProof } from '../../src/check/proof';
import { clausify } from '../../src/preprocess/clausify';
import { formatLiterals } from '../../src/proof/clause-text';
import { InputWriter } from '../../src/proof/input';
import { parseStatements } from '../../src/tptp/parser';

export function parse(text) {
  return parseStatements({ path: 'problem.p', text });
}

export function problemOf(text) {
  return clausify(parse(text));
}

export function clausesOf(text) {
  const { signature, clauses } = problemOf(text);
  return clauses.map(({ literals }) => formatLiterals(signature, literals));
}

/** The lines that derive every clause of a problem. */
export function derivationOf(problem) {
  return [...new InputWriter(problem, [...problem.clauses.keys()]).lines()];
}

/** The checker's objection to a derivation, if it has one other than that no contradiction is reached. */
export function objectionTo(statements, lines) {
  const verdict = checkProof(statements, { path: 'output.txt', text: lines.join('\n') });
  return verdict.ok || /last step is not|holds no proof/.test(verdict.reason) ? undefined : verdict;
}

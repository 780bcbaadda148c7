import { checkProof } from '../../src/check/proof';
import { clausify } from '../../src/preprocess/clausify';
import { InputSteps } from '../../src/proof/input';
import { clauseSyntax, declarationsOf } from '../../src/proof/syntax';
import { tstpLines } from '../../src/proof/tstp';
import { parseStatements } from '../../src/tptp/parser';
import { formatFormula } from '../../src/tptp/printer';

export function parse(text) {
  return parseStatements({ path: 'problem.p', text });
}

export function problemOf(text) {
  return clausify(parse(text));
}

export function clausesOf(text) {
  const { signature, clauses } = problemOf(text);
  return clauses.map(({ literals }) => {
    const { formula } = clauseSyntax(signature, literals);
    return formatFormula(formula.kind === 'forall' ? formula.body : formula);
  });
}

/** The lines that derive every clause of a problem. */
export function derivationOf(problem) {
  return linesOf(new InputSteps(problem, [...problem.clauses.keys()]), problem);
}

export function linesOf(inputs, { signature }) {
  return [...tstpLines({ declarations: declarationsOf(signature, inputs.declarationName), steps: inputs.steps() })];
}

/** The checker's objection to a derivation, if it has one other than that no contradiction is reached. */
export function objectionTo(statements, lines) {
  const verdict = checkProof(statements, { path: 'output.txt', text: lines.join('\n') });
  return verdict.ok || /last step is not|holds no proof/.test(verdict.reason) ? undefined : verdict;
}

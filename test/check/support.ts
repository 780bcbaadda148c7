import { readClause } from '../../src/check/clauses';
import { Vocabulary } from '../../src/check/formula/vocabulary';
import { checkProof } from '../../src/check/proof';
import { inferenceRules } from '../../src/check/rules/table';
import { parseStatements } from '../../src/tptp/parser';

function parse(text) {
  return parseStatements({ path: 'problem.p', text }, { keepSources: true });
}

export function check(problem, output) {
  return checkProof(parse(problem), { path: 'output.txt', text: output });
}

export function clause(text, copy = 0) {
  return readClause(parse(`cnf(c, plain, ${text}).`)[0].formula, copy);
}

/** Whether the last of the clauses follows from the others by the rule. */
export function follows(rule, ...clauses) {
  const steps = parse(clauses.map((text, i) => `cnf(c${i}, plain, ${text}).`).join('\n'));
  const context = { vocabulary: new Vocabulary([]), conjectures: [], notes: [] };
  return inferenceRules.get(rule).check(steps.at(-1), steps.slice(0, -1), context) === undefined;
}

import { formatAnswer } from '../../src/proof/answers';
import { parseStatements, PROOF_SYNTAX } from '../../src/tptp/parser';

/** A derivation written by hand, as TSTP without types or new symbols. */
export function derivationFrom(tstp) {
  const steps = parseStatements({ path: 'proof', text: tstp }, PROOF_SYNTAX).map(({ source, ...statement }) => {
    if (source?.name !== 'inference') return { ...statement, rule: 'input', parents: [] };
    const [rule, , parents] = source.args;
    return { ...statement, rule: rule.name, parents: parents.args.map(({ name }) => name) };
  });
  return { declarations: [], steps };
}

export function answersOf(evidence) {
  const tuples = evidence?.answers?.();
  return tuples && formatAnswer(tuples);
}

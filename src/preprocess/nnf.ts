import { type Formula, type Junction, junction, not, quantified } from './formula';
import { type Recursion, run } from './recursion';

/**
 * Negation normal form: literals under quantifiers and flat junctions. An equivalence of either sign becomes a
 * conjunction of disjunctions, which distributes without tautologies.
 */
export function negationNormalForm(formula: Formula): Formula {
  return run(normalize(formula));
}

function* normalize(original: Formula): Recursion<Formula> {
  const formula = expose(original);
  if (formula.kind === 'forall' || formula.kind === 'exists') {
    return quantified(formula.kind, formula.variables, yield normalize(formula.body));
  }
  if (formula.kind !== 'and' && formula.kind !== 'or') return formula;
  const operands = flatOperands(formula);
  for (let i = 0; i < operands.length; i++) {
    if (operands[i].kind !== 'literal') operands[i] = yield normalize(operands[i]);
  }
  return junction(formula.kind, operands);
}

/** Flattens nested junctions of one kind from the top. Bottom-up, a long chain would take quadratic time. */
function flatOperands(root: Junction): Formula[] {
  const operands: Formula[] = [];
  const pending: Formula[] = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const formula = expose(next);
    if (formula.kind !== root.kind) operands.push(formula);
    else for (let i = formula.operands.length - 1; i >= 0; i--) pending.push(formula.operands[i]);
  }
  return operands.slice();
}

/** An equivalent formula whose root is neither a negation nor an equivalence. */
function expose(formula: Formula): Formula {
  if (formula.kind === 'iff') return bothWays(formula.left, formula.right);
  if (formula.kind !== 'not') return formula;
  const { operand } = formula;
  switch (operand.kind) {
    case 'and':
    case 'or':
      return junction(operand.kind === 'and' ? 'or' : 'and', operand.operands.map(not));
    case 'forall':
    case 'exists':
      return quantified(operand.kind === 'forall' ? 'exists' : 'forall', operand.variables, not(operand.body));
    case 'iff':
      return bothWays(not(operand.left), operand.right);
    default:
      return not(operand);
  }
}

function bothWays(left: Formula, right: Formula): Formula {
  return junction('and', [junction('or', [not(left), right]), junction('or', [left, not(right)])]);
}

/**
 * Naming of subformulas, which keeps the clause form linear in size (Tseitin; by polarity, Plaisted and Greenbaum).
 *
 * Clauses are counted bottom-up. Where a connective would multiply the counts of its operands beyond a threshold, its
 * largest operands are replaced by atoms with fresh predicates. For example,
 *
 *     (a ∧ b) ∨ (c ∧ d) ∨ (e ∧ f) ∨ (g ∧ h) ∨ (p(X) ∧ q)
 *
 * multiplies out to 32 clauses. With def1(X) for the last operand it gives 16, and def1(X) → p(X) ∧ q gives 2 more. The
 * converse implication is not needed, because the operand has positive polarity.
 */

import { BOOLEAN, type Signature, type Sort } from '../term/signature';
import type { Formula, Junction, LiteralFormula, Polarity } from './formula';
import { freeVariables, iff, junction, literal, not, opposite, quantified } from './formula';
import { type Recursion, run } from './recursion';

/** The most clauses that one connective may multiply out to. */
const THRESHOLD = 24;

export interface NamedSubformula {
  readonly atom: LiteralFormula;
  readonly variables: readonly number[];
  readonly meaning: Formula;
  readonly polarity: Polarity;
}

/** A formula, with the number of clauses that it gives and that its negation gives. */
interface Counted {
  readonly formula: Formula;
  readonly positive: number;
  readonly negative: number;
}

/** The names come innermost first, so the subformula behind each mentions only earlier names. */
export function nameSubformulas(
  root: Formula,
  sorts: readonly Sort[],
  signature: Signature,
): { formula: Formula; names: NamedSubformula[] } {
  const names: NamedSubformula[] = [];

  function name({ formula: meaning }: Counted, polarity: Polarity): Counted {
    const variables = freeVariables(meaning);
    const argumentSorts = variables.map((variable) => sorts[variable]);
    const atom = literal(true, [signature.fresh('def', argumentSorts, BOOLEAN), ...variables.map((each) => ~each)]);
    names.push({ atom, variables, meaning, polarity });
    return single(atom);
  }

  function* visit(formula: Formula, polarity: Polarity): Recursion<Counted> {
    switch (formula.kind) {
      case 'truth':
      case 'literal':
        return single(formula);
      case 'not': {
        const operand = yield visit(formula.operand, opposite(polarity));
        return { formula: not(operand.formula), positive: operand.negative, negative: operand.positive };
      }
      case 'forall':
      case 'exists': {
        const body = yield visit(formula.body, polarity);
        return { ...body, formula: quantified(formula.kind, formula.variables, body.formula) };
      }
      case 'and':
      case 'or': {
        const operands: Counted[] = [];
        for (const each of formula.operands)
          operands.push(each.kind === 'literal' ? single(each) : yield visit(each, polarity));
        return visitJunction(formula.kind, operands, polarity);
      }
      case 'iff':
        return visitEquivalence(yield visit(formula.left, 0), yield visit(formula.right, 0), polarity);
    }
  }

  function visitJunction(kind: Junction['kind'], operands: Counted[], polarity: Polarity): Counted {
    const whole = countJunction(kind, operands);
    // A disjunction multiplies the clauses of its operands, and so does a negated conjunction.
    const multiplying = kind === 'or' ? 'positive' : 'negative';
    if (polarity === (kind === 'or' ? -1 : 1) || whole[multiplying] <= THRESHOLD) return whole;
    const smallestFirst = [...operands.keys()].sort((i, j) => operands[i][multiplying] - operands[j][multiplying]);
    let product = 1;
    for (const i of smallestFirst) {
      product *= operands[i][multiplying];
      if (product > THRESHOLD) operands[i] = name(operands[i], polarity);
    }
    return countJunction(kind, operands);
  }

  function visitEquivalence(left: Counted, right: Counted, polarity: Polarity): Counted {
    const size = ({ positive, negative }: Counted): number => positive + negative;
    for (;;) {
      const whole = countEquivalence(left, right);
      if (Math.max(polarity >= 0 ? whole.positive : 0, polarity <= 0 ? whole.negative : 0) <= THRESHOLD) return whole;
      // If one side is a literal, this is already a definition, and naming the other side would only repeat it.
      if (polarity !== 0 && Math.min(size(left), size(right)) === 2) return whole;
      if (size(left) > size(right)) left = name(left, 0);
      else right = name(right, 0);
    }
  }

  return { formula: run(visit(root, 1)).formula, names };
}

function single(formula: Formula): Counted {
  return { formula, positive: 1, negative: 1 };
}

function countJunction(kind: Junction['kind'], operands: readonly Counted[]): Counted {
  const formula = junction(
    kind,
    operands.map((operand) => operand.formula),
  );
  let sum = 0;
  let product = 1;
  for (const { positive, negative } of operands) {
    sum += kind === 'and' ? positive : negative;
    product *= kind === 'and' ? negative : positive;
  }
  return kind === 'and' ? { formula, positive: sum, negative: product } : { formula, positive: product, negative: sum };
}

function countEquivalence(left: Counted, right: Counted): Counted {
  return {
    formula: iff(left.formula, right.formula),
    positive: left.negative * right.positive + left.positive * right.negative,
    negative: left.positive * right.positive + left.negative * right.negative,
  };
}

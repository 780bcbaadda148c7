/**
 * Miniscoping moves quantifiers inward, so that Skolem functions take fewer arguments (Nonnengart and Weidenbach,
 * "Computing small clause normal forms").
 */

import { forEachSubformula, type Formula, junction, type Quantification, quantified } from './formula';
import { type Recursion, run } from './recursion';

/** Miniscoping takes up to variables × symbols steps. A formula for which that exceeds this limit is left as it is. */
const WORK_LIMIT = 2_000_000;

/**
 * The pattern of the quantifiers above a subformula. Quantifiers move only from the first ∃ under a ∀ onward: the
 * Skolem terms before it are constants anyway, and a ∀ matters only where it is in the way of an ∃.
 */
type Prefix = '∃*' | '∃*∀+' | '∃*∀+∃';

function extend(prefix: Prefix, quantifier: Quantification['kind']): Prefix {
  if (prefix === '∃*' && quantifier === 'forall') return '∃*∀+';
  return prefix === '∃*∀+' && quantifier === 'exists' ? '∃*∀+∃' : prefix;
}

/** Takes a formula in negation normal form. Gives the same object back if there is nothing to gain. */
export function miniscope(root: Formula): Formula {
  if (!isWorthwhile(root)) return root;
  const miniscoper = new Miniscoper();
  const formula = run(miniscoper.visit(root, '∃*'));
  return miniscoper.hasNarrowed ? formula : root;
}

function isWorthwhile(root: Formula): boolean {
  const count = { forall: 0, exists: 0, symbols: 0 };
  forEachSubformula(root, (formula) => {
    if (formula.kind === 'literal') count.symbols += formula.atom.length;
    if (formula.kind === 'forall' || formula.kind === 'exists') count[formula.kind] += formula.variables.length;
  });
  return count.forall > 0 && count.exists > 0 && (count.forall + count.exists) * count.symbols <= WORK_LIMIT;
}

class Miniscoper {
  hasNarrowed = false;
  /** The free variables of each formula built here, as a set of bits. */
  private readonly free = new Map<Formula, bigint>();
  private readonly bits = new Map<number, bigint>();

  *visit(formula: Formula, prefix: Prefix): Recursion<Formula> {
    if (formula.kind === 'and' || formula.kind === 'or') {
      const operands: Formula[] = [];
      for (const each of formula.operands)
        operands.push(each.kind === 'literal' ? each : yield this.visit(each, prefix));
      return this.join(formula.kind, operands);
    }
    if (formula.kind !== 'forall' && formula.kind !== 'exists') return formula;
    const inner = extend(prefix, formula.kind);
    let body = yield this.visit(formula.body, inner);
    if (inner !== '∃*∀+∃') return quantified(formula.kind, formula.variables, body);
    for (const variable of formula.variables.toReversed()) body = yield this.moveInward(formula.kind, variable, body);
    return body;
  }

  private *moveInward(quantifier: Quantification['kind'], variable: number, body: Formula): Recursion<Formula> {
    const mentions = (formula: Formula): boolean => (this.freeIn(formula) & this.bit(variable)) !== 0n;
    if (!mentions(body)) return body;
    if (body.kind !== 'and' && body.kind !== 'or') return this.bind(quantifier, variable, body);
    const inside = body.operands.filter(mentions);
    const distributes = (quantifier === 'forall') === (body.kind === 'and');
    if (!distributes && inside.length === body.operands.length) return this.bind(quantifier, variable, body);
    this.hasNarrowed = true;
    if (distributes || inside.length === 1) {
      const operands: Formula[] = [];
      for (const each of body.operands)
        operands.push(mentions(each) ? yield this.moveInward(quantifier, variable, each) : each);
      return this.join(body.kind, operands);
    }
    const outside = body.operands.filter((operand) => !mentions(operand));
    return this.join(body.kind, [...outside, this.bind(quantifier, variable, this.join(body.kind, inside))]);
  }

  private bind(quantifier: Quantification['kind'], variable: number, body: Formula): Formula {
    const formula = quantified(quantifier, [variable], body);
    this.free.set(formula, this.freeIn(body) & ~this.bit(variable));
    return formula;
  }

  private join(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
    const flat: Formula[] = [];
    let free = 0n;
    for (const operand of operands) {
      if (operand.kind === kind) for (const each of operand.operands) flat.push(each);
      else flat.push(operand);
      free |= this.freeIn(operand);
    }
    const formula = junction(kind, flat.slice());
    this.free.set(formula, free);
    return formula;
  }

  private freeIn(formula: Formula): bigint {
    let free = this.free.get(formula);
    if (free === undefined) {
      free = 0n;
      if (formula.kind === 'literal') for (const code of formula.atom) if (code < 0) free |= this.bit(~code);
      this.free.set(formula, free);
    }
    return free;
  }

  private bit(variable: number): bigint {
    let bit = this.bits.get(variable);
    if (bit === undefined) this.bits.set(variable, (bit = 1n << BigInt(this.bits.size)));
    return bit;
  }
}

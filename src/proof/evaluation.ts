/** The value of a formula as it is written, in a model and within a budget. */

import { ArithmeticTooLarge } from '../arithmetic/limits';
import { evaluate, type Operation } from '../arithmetic/operations';
import { Rational } from '../arithmetic/rational';
import { numeralOf } from '../instantiation/evaluable';
import type { Value } from '../instantiation/structure';
import { BOOLEAN, type Sort, type SymbolId } from '../term/signature';
import type { Application, BinaryConnective, Formula, Term, Variable } from '../tptp/syntax';
import { elementsUpTo, product, type Tables } from './tables';

/** A formula has no truth value if it turns on a quantifier over numbers, or once the budget is spent. */
export type Truth = boolean | undefined;

export type Assignment = ReadonlyMap<string, Value>;

type Head = Pick<Application, 'name' | 'arithmetic'>;

const CONNECTIVES: Record<BinaryConnective, (left: Truth, right: Truth) => Truth> = {
  '=>': (left, right) => either(negated(left), right),
  '<=': (left, right) => either(left, negated(right)),
  '<=>': (left, right) => (left === undefined || right === undefined ? undefined : left === right),
  '<~>': (left, right) => negated(CONNECTIVES['<=>'](left, right)),
  '~|': (left, right) => negated(either(left, right)),
  '~&': (left, right) => either(negated(left), negated(right)),
};

function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function either(left: Truth, right: Truth): Truth {
  return left === true || right === true ? true : left === false ? right : undefined;
}

export class Evaluator {
  private readonly symbols = new Map<string, SymbolId>();

  /** The budget is in symbols and connectives. */
  constructor(
    private readonly tables: Tables,
    private budget: number,
  ) {
    const { symbols, sorts } = tables.signature;
    symbols.forEach(({ name, argumentSorts, sort, isArithmetic }, symbol) => {
      const arithmetic = isArithmetic && [...argumentSorts, sort].map((each) => sorts[each]);
      this.symbols.set(keyOf({ name, arithmetic }, argumentSorts.length, sort === BOOLEAN), symbol);
    });
  }

  get isSpent(): boolean {
    return this.budget < 0;
  }

  truthOf(formula: Formula, assignment: Assignment): Truth {
    if (--this.budget < 0) return undefined;
    switch (formula.kind) {
      case 'truth':
        return formula.value;
      case 'atom':
        if (formula.name === '$distinct') return this.areDistinct(formula.args, assignment);
        return negated(this.applied(formula, formula.args, true, assignment)?.isZero);
      case 'equation':
        return negated(this.areDistinct([formula.left, formula.right], assignment));
      case 'not':
        return negated(this.truthOf(formula.operand, assignment));
      case 'and':
      case 'or':
        return this.settledBy(formula.kind === 'or', formula.operands, (each) => this.truthOf(each, assignment));
      case 'binary':
        return CONNECTIVES[formula.connective](
          this.truthOf(formula.left, assignment),
          this.truthOf(formula.right, assignment),
        );
      default:
        return this.quantified(formula, assignment);
    }
  }

  valueOf(term: Term, assignment: Assignment): Value | undefined {
    if (term.kind === 'variable') return assignment.get(term.name);
    return this.applied(term, term.kind === 'distinct' ? [] : term.args, false, assignment);
  }

  sortOf(term: Exclude<Term, Variable>): Sort | undefined {
    const symbol = this.symbols.get(keyOf(term, term.kind === 'distinct' ? 0 : term.args.length, false));
    return symbol === undefined ? undefined : this.tables.signature.symbols[symbol].sort;
  }

  /** A variable over numbers gets no value, so only what holds without it is found out. */
  private quantified({ kind, variables, body }: Extract<Formula, { body: unknown }>, outer: Assignment): Truth {
    const { signature, sizes } = this.tables;
    const ranges = variables.map(({ sort }): (Value | undefined)[] => {
      const size = sizes[signature.sorts.indexOf(sort)];
      return size > 0 ? elementsUpTo(size) : [undefined];
    });
    const assignment = new Map(outer);
    this.budget -= outer.size;
    return this.settledBy(kind === 'exists', product(ranges), (values) => {
      values.forEach((value, i) =>
        value ? assignment.set(variables[i].name, value) : assignment.delete(variables[i].name),
      );
      return this.truthOf(body, assignment);
    });
  }

  /** The value of a disjunction, which a true case settles, or of a conjunction, which a false one does. */
  private settledBy<T>(decisive: boolean, cases: Iterable<T>, truthOf: (each: T) => Truth): Truth {
    let result: Truth = !decisive;
    for (const each of cases) {
      const truth = truthOf(each);
      if (truth === decisive) return decisive;
      if (truth === undefined) result = undefined;
      if (this.isSpent) return undefined;
    }
    return result;
  }

  private areDistinct(terms: readonly Term[], assignment: Assignment): Truth {
    const keys = terms.map((term) => this.valueOf(term, assignment)?.key);
    return keys.includes(undefined) ? undefined : new Set(keys).size === keys.length;
  }

  private applied(head: Head, terms: readonly Term[], isAtom: boolean, assignment: Assignment): Value | undefined {
    const symbol = this.symbols.get(keyOf(head, terms.length, isAtom));
    const args = terms.map((term) => this.valueOf(term, assignment));
    this.budget -= 1 + args.length;
    if (symbol === undefined || !args.every((each) => each !== undefined)) return undefined;
    if (head.arithmetic === undefined) return this.tables.valueAt(symbol, args);
    if (args.length === 0) return numeralOf(this.tables.signature, symbol);
    try {
      const value = evaluate(head.name as Operation, args) ?? this.tables.valueAt(symbol, args);
      return typeof value === 'boolean' ? Rational.of(Number(value)) : value;
    } catch (error) {
      if (error instanceof ArithmeticTooLarge) return undefined;
      throw error;
    }
  }
}

/** A name may stand for several symbols. */
function keyOf({ name, arithmetic }: Head, arity: number, isPredicate: boolean): string {
  return `${arithmetic?.join() ?? arity} ${isPredicate} ${name}`;
}

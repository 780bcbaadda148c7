/**
 * Finds the instances of its premises that a step rests on, without regard to its rule. Suppose the conclusion false,
 * so that all of the second premise is false but one literal: if that is true, the first premise must come out false.
 */

import type { Formula, Term } from '../tptp/syntax';

export interface Literal {
  readonly positive: boolean;
  /** An equation is an application of `=`. */
  readonly atom: Term;
}

/** Yields once for each solution, with the bindings of that solution in force. */
type Solutions = Generator<void>;

/** A step that takes more unification than this is given up. */
const MOST_EFFORT = 1_000_000;

export function literalsOf(formula: Formula, positive = true): Literal[] {
  if (formula.kind === 'forall') return literalsOf(formula.body);
  if (formula.kind === 'or') return formula.operands.flatMap((operand) => literalsOf(operand));
  if (formula.kind === 'not') return literalsOf(formula.operand, !positive);
  if (formula.kind === 'atom') return [{ positive, atom: { ...formula, kind: 'application' } }];
  if (formula.kind !== 'equation') return [];
  return [{ positive, atom: { kind: 'application', name: '=', args: [formula.left, formula.right] } }];
}

export function mapVariables(term: Term, change: (name: string) => Term): Term {
  if (term.kind === 'variable') return change(term.name);
  return term.kind === 'distinct' ? term : { ...term, args: term.args.map((arg) => mapVariables(arg, change)) };
}

export class Instantiator {
  private readonly bindings = new Map<string, Term>();
  private effort = 0;

  constructor(private readonly sortOf: (term: Term) => string) {}

  apply(term: Term): Term {
    return mapVariables(term, (name) => {
      const value = this.bindings.get(name);
      return value ? this.apply(value) : { kind: 'variable', name };
    });
  }

  /** Binds the variables of the premises so that they entail the conclusion, which has none. */
  entail(conclusion: readonly Literal[], main: readonly Literal[], side: readonly Literal[] | undefined): boolean {
    if (side) {
      return side.some((truth, i) => {
        // The rest of the second premise may repeat the literal, but must not lean on its being true.
        const rest = (): Solutions => this.refute(side.toSpliced(i, 1), [...conclusion, truth], undefined);
        return succeeds(all([rest, () => this.refute(main, conclusion, truth)]));
      });
    }
    // Equality factoring leans on the equation that its conclusion denies.
    const truths = conclusion.filter((each) => !each.positive && isEquation(each)).map(complement);
    return [undefined, ...truths].some((truth) => succeeds(this.refute(main, conclusion, truth)));
  }

  /** The same for a step that keeps the order of the literals, and has a unit for each that it deletes, in that order. */
  entailByUnits(conclusion: readonly Literal[], main: readonly Literal[], units: readonly Literal[]): boolean {
    let [kept, deleted] = [0, 0];
    for (const literal of main) {
      if (kept < conclusion.length && succeeds(this.coincide(literal, conclusion[kept]))) kept++;
      else if (deleted === units.length || !succeeds(this.falsify(literal, [], units[deleted++]))) return false;
    }
    return true;
  }

  unifies(s: Term, t: Term): boolean {
    return succeeds(this.unify(s, t));
  }

  private refute(literals: readonly Literal[], falsehoods: readonly Literal[], truth: Literal | undefined): Solutions {
    return all(literals.map((literal) => () => this.falsify(literal, falsehoods, truth)));
  }

  private *falsify(literal: Literal, falsehoods: readonly Literal[], truth: Literal | undefined): Solutions {
    const equation = truth?.positive && isEquation(truth) ? argumentsOf(truth.atom) : undefined;
    for (const falsehood of truth ? [...falsehoods, complement(truth)] : falsehoods)
      yield* this.coincide(literal, falsehood, equation);
    const [left, right] = argumentsOf(literal.atom);
    if (!literal.positive && isEquation(literal)) yield* this.unify(left, right, equation);
  }

  private *coincide(literal: Literal, { positive, atom }: Literal, equation?: readonly Term[]): Solutions {
    if (positive !== literal.positive || atom.name !== literal.atom.name) return;
    const [these, those] = [argumentsOf(literal.atom), argumentsOf(atom)];
    yield* this.unifyLists(these, those, equation);
    if (isEquation(literal)) yield* this.unifyLists(these, those.toReversed(), equation);
  }

  /** Makes two terms equal, except that where one has a side of `equation` the other may have its other side. */
  private *unify(first: Term, second: Term, equation?: readonly Term[]): Solutions {
    const [s, t] = [this.resolve(first), this.resolve(second)];
    if (++this.effort > MOST_EFFORT || this.sortOf(s) !== this.sortOf(t)) return;
    if (s.kind === 'variable') yield* this.bind(s.name, t);
    else if (t.kind === 'variable') yield* this.bind(t.name, s);
    else if (s.name === t.name) yield* this.unifyLists(argumentsOf(s), argumentsOf(t), equation);
    if (!equation) return;
    yield* this.unifyLists([s, t], equation);
    yield* this.unifyLists([t, s], equation);
  }

  private *unifyLists(these: readonly Term[], those: readonly Term[], equation?: readonly Term[]): Solutions {
    if (these.length === those.length) yield* all(these.map((term, i) => () => this.unify(term, those[i], equation)));
  }

  private *bind(name: string, value: Term): Solutions {
    if (value.kind === 'variable' && value.name === name) return yield;
    if (this.occurs(name, value)) return;
    this.bindings.set(name, value);
    yield;
    this.bindings.delete(name);
  }

  private occurs(name: string, within: Term): boolean {
    const term = this.resolve(within);
    return term.kind === 'variable' ? term.name === name : argumentsOf(term).some((arg) => this.occurs(name, arg));
  }

  private resolve(term: Term): Term {
    const value = term.kind === 'variable' && this.bindings.get(term.name);
    return value ? this.resolve(value) : term;
  }
}

/** The solutions that the goals have in common. */
function* all(goals: readonly (() => Solutions)[], from = 0): Solutions {
  if (from === goals.length) return yield;
  for (const solutions = goals[from](); !solutions.next().done;) yield* all(goals, from + 1);
}

/** Keeps the bindings of the first solution. */
function succeeds(solutions: Solutions): boolean {
  return !solutions.next().done;
}

export function argumentsOf(term: Term): readonly Term[] {
  return term.kind === 'application' ? term.args : [];
}

function isEquation({ atom }: Literal): boolean {
  return atom.name === '=';
}

function complement({ positive, atom }: Literal): Literal {
  return { positive: !positive, atom };
}

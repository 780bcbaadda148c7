/** From the clauses of a search to the derivation of its empty clause. */

import { type Assertions, union } from '../clause/assertions';
import { Clause, type Component, type Lemma, parentsOf, type Rewrite } from '../clause/clause';
import type { Contradiction, Split } from '../clause/split';
import { type Formula, junction, literal, quantified } from '../preprocess/formula';
import { type Problem, renumber } from '../preprocess/problem';
import { isNegated, negation, type SatClause, type SatLiteral, variableOf } from '../sat/clause';
import type { TermBank } from '../term/bank';
import { type FlatLiteral, variableSorts } from '../term/flat';
import { complement, flatClause, toFlatLiteral } from '../term/literal';
import { BOOLEAN, type Signature, type Sort, type SymbolId } from '../term/signature';
import { ancestry } from './ancestry';
import type { Derivation, ProofStep } from './derivation';
import { InputSteps } from './input';
import { rewritten } from './rewriting';
import { clauseSyntax, declarationsOf, formulaSyntax } from './syntax';

type Ancestor = Clause | SatClause<Split>;

/** Yields steps, and returns the name of the last. */
type Steps = Generator<ProofStep, string>;

export function derivationOf(problem: Problem, bank: TermBank, contradiction: Contradiction): Derivation {
  const ancestors = ancestry([contradiction], parentsIn);
  const inputs = new InputSteps(problem, inputIndexes(ancestors));
  function* steps(): Generator<ProofStep> {
    yield* inputs.steps();
    yield* new SearchSteps(bank, inputs).of(ancestors);
  }
  return { declarations: declarationsOf(bank.signature, inputs.declarationName), steps: steps() };
}

/** The indexes of the input clauses from which it is derived. */
export function inputsOf(contradiction: Contradiction): number[] {
  return inputIndexes(ancestry([contradiction], parentsIn));
}

/** The first-order clauses from which it is derived. */
export function clausesIn(contradiction: Contradiction): Set<Clause> {
  return new Set(ancestry([contradiction], parentsIn).filter((each): each is Clause => each instanceof Clause));
}

function inputIndexes(ancestors: readonly Ancestor[]): number[] {
  const indexes = ancestors.flatMap((each) =>
    each instanceof Clause && each.origin.kind === 'input' ? [each.origin.index] : [],
  );
  return [...new Set(indexes)].sort((a, b) => a - b);
}

function parentsIn(ancestor: Ancestor): readonly Ancestor[] {
  if (ancestor instanceof Clause) return parentsOf(ancestor.origin);
  return ancestor.origin === undefined ? ancestor.antecedents : [ancestor.origin.clause];
}

/**
 * In a proof, a variable of the SAT solver is a fresh proposition that is defined as its component, and a clause has the
 * negations of its assertions as further literals.
 */
class SearchSteps {
  private readonly signature: Signature;
  private readonly names = new Map<Ancestor, string>();
  /** By variable of the SAT solver, with the name of the step that defines it. */
  private readonly propositions = new Map<number, { readonly symbol: SymbolId; readonly definition: string }>();

  constructor(
    private readonly bank: TermBank,
    private readonly inputs: InputSteps,
  ) {
    this.signature = bank.signature.copy();
  }

  /** Parents come first among the `ancestors`. */
  *of(ancestors: readonly Ancestor[]): Generator<ProofStep> {
    for (const each of ancestors)
      this.names.set(each, yield* each instanceof Clause ? this.firstOrder(each) : this.propositional(each));
  }

  private *firstOrder({ literals, assertions, origin }: Clause): Steps {
    if (origin.kind === 'input') return this.inputs.nameOfClause(origin.index);
    if (origin.kind === 'simplification' && origin.rewrites)
      return yield* this.replay(origin.premises[0], origin.rewrites);
    const flat = flatClause(this.bank, literals);
    if (origin.kind === 'definition') {
      const sorts = sortsByVariable(this.signature, flat);
      return yield* this.definition(origin.symbol, 'definition', closure(flat, sorts), sorts);
    }
    if (origin.kind === 'lemma') return yield* this.lemma(flat, origin);
    if (origin.kind === 'simplification' && origin.unrenamed)
      return yield* this.step(origin.unrenamed, assertions, origin.rule, [yield* this.asHeld(origin.premises[0])]);
    if (origin.kind === 'component')
      return yield* this.step(flat, assertions, 'split_component', [yield* this.define(origin.component)]);
    return yield* this.step(flat, assertions, origin.rule, this.namesOf(origin.premises));
  }

  private *propositional({ literals, origin, antecedents }: SatClause<Split>): Steps {
    const assertions = literals.map(negation).sort((a, b) => a - b);
    if (origin === undefined) return yield* this.step([], assertions, 'unit_propagation', this.namesOf(antecedents));
    if (origin.components.length === 0) return this.nameOf(origin.clause);
    const definitions = new Set<string>();
    for (const component of origin.components) definitions.add(yield* this.define(component));
    return yield* this.step([], assertions, 'split_clause', [this.nameOf(origin.clause), ...definitions]);
  }

  private *lemma(literals: readonly FlatLiteral[], { rule, coefficients }: Lemma): Steps {
    const name = this.inputs.freshName();
    const notes = coefficients && [`coefficients([${coefficients.join(', ')}])`];
    yield { ...clauseSyntax(this.signature, literals), name, role: 'axiom', rule, parents: [], notes };
    return name;
  }

  /** A step that shows the clause with its variables numbered as the search has them. Some steps show a variant. */
  private *asHeld(clause: Clause): Steps {
    const { literals, assertions, origin } = clause;
    const showsVariant =
      origin.kind === 'input' || (origin.kind === 'simplification' && (origin.rewrites ?? origin.unrenamed));
    if (!showsVariant) return this.nameOf(clause);
    return yield* this.step(flatClause(this.bank, literals), assertions, 'instantiation', [this.nameOf(clause)]);
  }

  /** The search keeps only the result of a demodulation. A proof shows each rewrite as a step of its own. */
  private *replay(premise: Clause, rewrites: readonly Rewrite[]): Steps {
    let literals = flatClause(this.bank, premise.literals);
    let { assertions } = premise;
    let name = this.nameOf(premise);
    for (const rewrite of rewrites) {
      const unit = rewrite.equation.clause;
      literals = rewritten(this.bank, literals, rewrite);
      assertions = union(assertions, unit.assertions);
      name = yield* this.step(renumber(literals), assertions, 'demodulation', [name, this.nameOf(unit)]);
    }
    return name;
  }

  /** Defines the proposition of a component, unless that has been done. */
  private *define({ assertion, literals }: Component): Steps {
    const known = this.propositions.get(variableOf(assertion));
    if (known !== undefined) return known.definition;
    const symbol = this.signature.fresh('split', [], BOOLEAN);
    // Only a ground literal is named by a negation.
    const flat = literals.map((each) => toFlatLiteral(this.bank, isNegated(assertion) ? complement(each) : each));
    const sorts = sortsByVariable(this.signature, flat);
    const formula: Formula = { kind: 'iff', left: literal(true, [symbol]), right: closure(flat, sorts) };
    const definition = yield* this.definition(symbol, 'splitting', formula, sorts);
    this.propositions.set(variableOf(assertion), { symbol, definition });
    return definition;
  }

  private *definition(symbol: SymbolId, purpose: 'definition' | 'splitting', formula: Formula, sorts: Sort[]): Steps {
    const name = this.inputs.freshName();
    const fresh = { purpose, symbols: [this.signature.symbols[symbol].name] };
    const syntax = formulaSyntax(this.signature, formula, sorts);
    yield { ...syntax, name, role: 'definition', rule: 'definition', parents: [], fresh };
    return name;
  }

  private *step(body: readonly FlatLiteral[], assertions: Assertions, rule: string, parents: string[]): Steps {
    const literals = [...body, ...assertions.map((assertion) => this.literalFor(negation(assertion)))];
    const name = this.inputs.freshName();
    const { language, formula } = clauseSyntax(this.signature, literals);
    yield { language, formula, name, role: 'plain', rule, parents };
    return name;
  }

  private literalFor(satLiteral: SatLiteral): FlatLiteral {
    const known = this.propositions.get(variableOf(satLiteral));
    if (known === undefined) throw new Error('A proof cites a component before its definition.');
    return { positive: !isNegated(satLiteral), atom: [known.symbol] };
  }

  private namesOf(ancestors: readonly Ancestor[]): string[] {
    return ancestors.map((each) => this.nameOf(each));
  }

  private nameOf(ancestor: Ancestor): string {
    return this.names.get(ancestor) as string;
  }
}

function sortsByVariable(signature: Signature, clause: readonly FlatLiteral[]): Sort[] {
  const sorts: Sort[] = [];
  for (const [variable, sort] of variableSorts(signature, clause)) sorts[variable] = sort;
  return sorts;
}

function closure(clause: readonly FlatLiteral[], sorts: readonly Sort[]): Formula {
  const literals = clause.map(({ positive, atom }) => literal(positive, atom));
  return quantified('forall', [...sorts.keys()], junction('or', literals));
}

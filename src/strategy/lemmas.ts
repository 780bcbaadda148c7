/**
 * The best clauses that the searches of a run have derived, for the user to keep.
 *
 * A lemma has to follow from the axioms. So it has no assertions, and no ancestor in the negated goal. It has only the user's
 * symbols too: all others were introduced by conservative extensions, which add no consequences in those.
 */

import { type Clause, followsFromTheory, parentsOf } from '../clause/clause';
import { ClauseState, type KeptClause } from '../clause/kept-clause';
import type { Step } from '../preprocess/derivation';
import { isNegatedConjecture } from '../preprocess/input-formulas';
import { type Problem, renumber } from '../preprocess/problem';
import { ancestry } from '../proof/ancestry';
import { clauseSyntax, declarationsOf } from '../proof/syntax';
import { formatTyping } from '../proof/tstp';
import type { TermBank } from '../term/bank';
import { type FlatLiteral, sidesOf } from '../term/flat';
import { atomOf, flatClause } from '../term/literal';
import type { Signature, SymbolId } from '../term/signature';
import { formatFormula } from '../tptp/printer';
import type { Formula } from '../tptp/syntax';

export const MOST_LEMMAS = 200;
/** In occurrences of symbols and variables. */
const LARGEST_LEMMA = 200;
const LARGEST_TO_SHOW = 20;

/** What is added to a lemma's size for each further literal, for subsuming no hint, and for having been simplified away. */
const COSTS = { literal: 2, unhinted: LARGEST_LEMMA, superseded: 10 };

export interface Lemma {
  readonly language: string;
  readonly formula: string;
  /** The same for variants that differ in the sides of equations. */
  readonly key: string;
  /** Of its sorts and symbols, each as `name: type`. */
  readonly declarations: readonly string[];
  /** The lower, the better. */
  readonly cost: number;
}

interface Candidate {
  readonly lemma: Lemma;
  readonly clause: Pick<KeptClause, 'state'>;
}

export class LemmaCollector {
  /** Grows with each new lemma. */
  version = 0;
  latestSmall: Formula | undefined;
  private candidates = new Map<string, Candidate>();
  /** The cost below which a clause could be among the best. */
  private bound = Infinity;

  /** The function that one search is to call with each clause that it keeps. It counts no work, so the search stays the same. */
  watch(problem: Problem, bank: TermBank): (kept: KeptClause) => void {
    const dependsOnGoal = goalDependence(problem);
    return (kept) => {
      const { literals, assertions, generation } = kept.clause;
      if (generation === 0 || assertions.length > 0 || followsFromTheory(kept.clause)) return;
      const size = literals.reduce((sum, literal) => sum + bank.size(atomOf(literal)), 0);
      const cost = size + COSTS.literal * (literals.length - 1) + (kept.subsumesHint ? 0 : COSTS.unhinted);
      if (size > LARGEST_LEMMA || (cost >= this.bound && size > LARGEST_TO_SHOW)) return;
      const flat = flatClause(bank, literals);
      const symbols = new Set(flat.flatMap(({ atom }) => atom).filter((code) => code >= 0));
      if (![...symbols].every((each) => isUsers(problem, bank.signature, each)) || dependsOnGoal(kept.clause)) return;
      const { language, formula } = clauseSyntax(bank.signature, flat);
      if (size <= LARGEST_TO_SHOW) this.latestSmall = formula;
      this.version++;
      if (cost >= this.bound) return;
      const declarations = declarationsFor(bank.signature, symbols);
      this.add(kept, {
        language,
        formula: formatFormula(formula),
        key: keyOf(bank.signature, flat),
        declarations,
        cost,
      });
    };
  }

  best(): Lemma[] {
    return this.ranked().map(({ lemma }) => lemma);
  }

  private add(clause: KeptClause, lemma: Lemma): void {
    this.candidates.set(lemma.key, { lemma, clause });
    if (this.candidates.size < 2 * MOST_LEMMAS) return;
    const ranked = this.ranked();
    this.candidates = new Map(ranked.map(({ lemma: { key } }) => [key, this.candidates.get(key) as Candidate]));
    this.bound = ranked[ranked.length - 1].lemma.cost;
  }

  private ranked(): Candidate[] {
    const current = Array.from(this.candidates.values(), ({ lemma, clause }) => {
      const cost = lemma.cost + (clause.state === ClauseState.Removed ? COSTS.superseded : 0);
      return { clause, lemma: { ...lemma, cost } };
    });
    return current.sort((a, b) => a.lemma.cost - b.lemma.cost).slice(0, MOST_LEMMAS);
  }
}

function goalDependence(problem: Problem): (clause: Clause) => boolean {
  type Ancestor = Clause | Step;
  const known = new WeakMap<Ancestor, boolean>();
  const parentsIn = (each: Ancestor): readonly Ancestor[] => {
    if (!('origin' in each)) return each.kind === 'input' ? [] : each.parents;
    return each.origin.kind === 'input' ? [problem.clauses[each.origin.index].origin] : parentsOf(each.origin);
  };
  const isDenial = (each: Ancestor): boolean =>
    'kind' in each && (each.kind === 'negation' || (each.kind === 'input' && isNegatedConjecture(each.statement)));
  return (clause) => {
    for (const each of ancestry<Ancestor>([clause], (step) => parentsIn(step).filter((parent) => !known.has(parent))))
      known.set(each, isDenial(each) || parentsIn(each).some((parent) => known.get(parent)));
    return known.get(clause) as boolean;
  };
}

/** Whether the symbol means in a file of lemmas what it means in the problem. */
function isUsers({ inputSymbols, userSymbols }: Problem, signature: Signature, symbol: SymbolId): boolean {
  const { name, argumentSorts, isArithmetic } = signature.symbols[symbol];
  if (isArithmetic) return true;
  if (signature.isEquality(symbol)) return userSymbols?.keepsSort(signature.sorts[argumentSorts[0]]) ?? true;
  // In `tff`, an untyped numeral would be read as a number.
  if (symbol >= inputSymbols || (signature.isTyped && /^[-+\d]/.test(name))) return false;
  return userSymbols?.keepsSymbol(name) ?? true;
}

function declarationsFor(signature: Signature, symbols: ReadonlySet<SymbolId>): string[] {
  if (!signature.isTyped) return [];
  const used = [...symbols].map((symbol) => signature.symbols[symbol]);
  const sorts = new Set(used.flatMap(({ argumentSorts, sort }) => [...argumentSorts, sort]));
  const names = new Set([...sorts].map((sort) => signature.sorts[sort]));
  return declarationsOf(signature, () => '', [...symbols])
    .filter(({ symbol, resultSort }) => resultSort !== '$tType' || names.has(symbol))
    .map(formatTyping);
}

function keyOf(signature: Signature, literals: readonly FlatLiteral[]): string {
  const textOf = (clause: readonly FlatLiteral[]): string => formatFormula(clauseSyntax(signature, clause).formula);
  const mirrored = literals.map(({ positive, atom }) => ({
    positive,
    atom: signature.isEquality(atom[0]) ? [atom[0], ...sidesOf(signature, atom).reverse().flat()] : atom,
  }));
  return [textOf(literals), textOf(renumber(mirrored))].sort()[0];
}

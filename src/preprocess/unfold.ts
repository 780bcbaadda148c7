/**
 * Unfolding of function definitions, as in E and Vampire. Given the unit `nand(X,Y) = not(and(X,Y))`, it turns
 * `p(nand(a,Z))` into `p(not(and(a,Z)))`, and drops the unit.
 *
 * It first finds a candidate definition for each symbol. Then it unfolds the candidates' own bodies, in the order of
 * their dependencies, so that one pass over each clause is enough. A definition that adds many symbols stays an
 * ordinary clause, so that terms remain small.
 */

import { type FlatLiteral, type FlatTerm, sidesOf, subtermEnds, symbolOccurrences } from '../term/flat';
import type { Signature, SymbolId } from '../term/signature';
import { WorkCounter } from '../term/work';
import type { Step } from './derivation';
import { type InputClause, type Problem, renumber } from './problem';
import { type Recursion, run } from './recursion';

/** A definition is linear if it copies no argument. */
export const UNFOLDINGS = ['off', 'linear', 'all'] as const;
export type Unfolding = (typeof UNFOLDINGS)[number];

/** The most symbols by which one use of a definition may grow, apart from copied arguments. */
const MOST_GROWTH = { linear: 20, all: 100 };
/** If an atom would grow by this factor, nothing is unfolded. Only definitions that copy an argument can do that. */
const LARGEST_EXPANSION = 50;

const TICKS_PER_SYMBOL = 4;

class TooLarge extends Error {}

interface FunctionDefinition {
  readonly clause: InputClause;
  readonly head: FlatTerm;
  readonly body: FlatTerm;
}

/** A definition whose body mentions no defined symbol. */
interface Unfolded {
  readonly clause: InputClause;
  readonly origin: Step;
  /** The body in prefix order, with the index of the argument for each variable, and ~s for each symbol s. */
  readonly template: readonly number[];
}

export function unfoldDefinitions(problem: Problem, mode: Unfolding, work = new WorkCounter()): Problem {
  try {
    return mode === 'off' ? problem : unfolded(problem, mode, work);
  } catch (error) {
    if (error instanceof TooLarge) return problem;
    throw error;
  }
}

/** Other clauses in the problem's symbols, with the definitions unfolded that have been unfolded in its own. */
export function unfoldedIn(
  problem: Problem,
  clauses: readonly (readonly FlatLiteral[])[],
): readonly (readonly FlatLiteral[])[] {
  if (problem.definitions === undefined) return clauses;
  try {
    const unfolder = unfolderFor({ ...problem, clauses: problem.definitions }, 'all', new WorkCounter());
    return clauses.map((literals) => unfolder.literals(literals));
  } catch (error) {
    if (error instanceof TooLarge) return clauses;
    throw error;
  }
}

function unfolded(problem: Problem, mode: Exclude<Unfolding, 'off'>, work: WorkCounter): Problem {
  const unfolder = unfolderFor(problem, mode, work);
  if (unfolder.definitions.size === 0) return problem;
  const spent = new Set([...unfolder.definitions.values()].map(({ clause }) => clause));
  return {
    ...problem,
    clauses: problem.clauses.filter((clause) => !spent.has(clause)).map((clause) => unfolder.clause(clause)),
    definitions: [...(problem.definitions ?? []), ...spent],
  };
}

function unfolderFor(problem: Problem, mode: Exclude<Unfolding, 'off'>, work: WorkCounter): Unfolder {
  const unfolder = new Unfolder(problem.signature, MOST_GROWTH[mode], work);
  const candidates = findDefinitions(problem, mode === 'all');

  /** Defines a symbol after the symbols in its body. A candidate that closes a cycle stays an ordinary clause. */
  const open = new Set<SymbolId>();
  function* admit(symbol: SymbolId): Recursion<void> {
    const candidate = candidates.get(symbol);
    if (!candidate) return;
    if (open.has(symbol)) return void candidates.delete(symbol);
    open.add(symbol);
    for (const code of candidate.body) if (candidates.has(code)) yield admit(code);
    if (candidates.delete(symbol)) unfolder.define(candidate);
  }
  for (const symbol of candidates.keys()) run(admit(symbol));
  return unfolder;
}

function findDefinitions(
  { clauses, signature, distinctObjects }: Problem,
  mayCopy: boolean,
): Map<SymbolId, FunctionDefinition> {
  const axioms = clauses.filter((clause) => !clause.isGoal);
  const inAxioms = symbolOccurrences(signature, axioms);
  const definitions = new Map<SymbolId, FunctionDefinition>();
  for (const clause of clauses) {
    const { literals, isGoal } = clause;
    if (literals.length !== 1 || !literals[0].positive || !signature.isEquality(literals[0].atom[0])) continue;
    // If either side could be the head, prefer the later symbol: it is more likely to be defined by the earlier.
    const sides = sidesOf(signature, literals[0].atom).sort((s, t) => t[0] - s[0]);
    for (const [head, body] of [sides, sides.toReversed()]) {
      if (!defines(head, body, mayCopy) || definitions.has(head[0]) || distinctObjects.has(head[0])) continue;
      if (signature.isInterpreted(head[0])) continue;
      // Unfolding a goal equation into the axioms would leave the search without a goal to aim at.
      if (isGoal && inAxioms[head[0]] > 0) continue;
      definitions.set(head[0], { clause, head, body });
      break;
    }
  }
  return definitions;
}

/** The head must be f(X, Y, …) with distinct variables, and the body may have neither f nor other variables. */
function defines([symbol, ...args]: FlatTerm, body: FlatTerm, mayCopy: boolean): boolean {
  const available = new Set(args.filter((code) => code < 0));
  if (symbol < 0 || available.size !== args.length) return false;
  // A constant is better left as the short name of a compound term.
  if (args.length === 0 && body.length > 1) return false;
  const take = (variable: number): boolean => (mayCopy ? available.has(variable) : available.delete(variable));
  return body.every((code) => (code < 0 ? take(code) : code !== symbol));
}

class Unfolder {
  readonly definitions = new Map<SymbolId, Unfolded>();

  constructor(
    private readonly signature: Signature,
    private readonly mostGrowth: number,
    private readonly work: WorkCounter,
  ) {}

  define({ clause, head, body: folded }: FunctionDefinition): void {
    const body = this.term(folded);
    if (body.length > head.length + this.mostGrowth) return;
    const literals = [{ positive: true, atom: [clause.literals[0].atom[0], ...head, ...body] }];
    const places = new Map(head.slice(1).map((variable, place) => [variable, place]));
    const template = body.map((code) => places.get(code) ?? ~code);
    this.definitions.set(head[0], { clause, template, origin: this.step(literals, clause) });
  }

  clause(clause: InputClause): InputClause {
    const literals = this.literals(clause.literals);
    return literals === clause.literals ? clause : { ...clause, literals, origin: this.step(literals, clause) };
  }

  /** Returns the very list if there is nothing to unfold. */
  literals(literals: readonly FlatLiteral[]): readonly FlatLiteral[] {
    const isFolded = ({ atom }: FlatLiteral): boolean => atom.some((code) => this.definitions.has(code));
    if (!literals.some(isFolded)) return literals;
    return renumber(
      literals.map((each) => (isFolded(each) ? { positive: each.positive, atom: this.term(each.atom) } : each)),
    );
  }

  private step(literals: readonly FlatLiteral[], before: InputClause): Step {
    const parents = new Set([before.origin]);
    for (const { atom } of before.literals) {
      for (const code of atom) parents.add(this.definitions.get(code)?.origin ?? before.origin);
    }
    return { kind: 'clause', rule: 'unfold_definitions', literals, parents: [...parents] };
  }

  private term(flat: FlatTerm): FlatTerm {
    const ends = subtermEnds(this.signature, flat);
    const result: number[] = [];
    // What remains to be written: a subterm as its position, or a symbol s of a body as ~s.
    const pending = [0];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      this.work.tick(TICKS_PER_SYMBOL);
      if (result.length > LARGEST_EXPANSION * flat.length) throw new TooLarge();
      if (next < 0) {
        result.push(~next);
        continue;
      }
      const args: number[] = [];
      for (let start = next + 1; start < ends[next]; start = ends[start]) args.push(start);
      const definition = this.definitions.get(flat[next]);
      if (!definition) result.push(flat[next]);
      const parts = definition?.template.map((code) => (code < 0 ? code : args[code])) ?? args;
      for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]);
    }
    return result.slice();
  }
}

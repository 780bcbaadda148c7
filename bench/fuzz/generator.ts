/** Random problems, aimed at the places where a redundancy formula can go wrong. */
import { orientations, type PlainClause, type PlainLiteral } from '../../src/audit/plain/literals';
import { equal, replaceAll, subterms, type Tree, variablesOf, withArgs } from '../../src/audit/plain/tree';
import { type Bindings, match, substitute } from '../../src/audit/plain/unification';
import type { Random } from '../../src/term/random';
import { INDIVIDUAL } from '../../src/term/signature';
import { acProblem } from './ac';
import { withCases } from './cases';
import { equation, type RandomProblem } from './problem';
import { apply, symbolNamed, variable } from './symbols';
import { TermSource } from './terms';
import { withWideClause } from './wide';

const MAX_TERM_SIZE = 14;

export function randomProblem(random: Random): RandomProblem {
  const source = new TermSource(random);
  const problem = random.chance(12) ? acProblem(random, source) : plainProblem(random, source);
  const varied = random.chance(35) ? withCases(random, source, problem) : problem;
  return random.chance(3) ? withWideClause(random, source, varied) : varied;
}

function plainProblem(random: Random, source: TermSource): RandomProblem {
  if (random.chance(8)) return clauseSet(random, source, []);
  if (random.chance(15)) return clauseSet(random, source, source.variables(2));
  if (random.chance(15)) return conditionalEquations(random, source);
  if (random.chance(20)) return deepEquations(random, source);
  const conversion = new Conversion(random, source);
  if (random.chance(45)) conversion.addPermutation();
  for (let steps = 1 + random.below(5); steps > 0; steps--) conversion.step();
  return conversion.problem();
}

/** Clauses with no plan behind them. Without variables the oracle decides them. */
function clauseSet(random: Random, source: TermSource, variables: readonly Tree[]): RandomProblem {
  const depth = random.below(2) + (variables.length > 0 && random.chance(25) ? 1 : 0);
  const clause = (): PlainClause =>
    Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, () => source.literal(depth, variables));
  return { clauses: Array.from({ length: 3 + random.below(variables.length > 0 ? 4 : 8) }, clause), hints: [] };
}

/** Equations with the same few side literals, so that one leaves over what another has added. */
function conditionalEquations(random: Random, source: TermSource): RandomProblem {
  const constant = (): Tree => source.term(INDIVIDUAL, 0);
  const conditions = [equation(constant(), constant()), equation(constant(), constant(), random.chance(50))];
  const term = source.application(INDIVIDUAL, 2);
  const clauses = Array.from({ length: 2 + random.below(3) }, (): PlainClause => {
    const redex = random.pick(subterms([term]).filter(({ args }) => args.length > 0));
    const [left] = source.generalise([redex], 50);
    return [equation(left, source.otherSide(left)), conditions[Number(random.chance(25))]];
  });
  const [side] = source.generalise([term], 40);
  return { clauses: [...clauses, [equation(side, source.term(INDIVIDUAL, 1), random.chance(25))]], hints: [term] };
}

/** Nested and repeated variables make unifiers build terms that a third equation rewrites. */
function deepEquations(random: Random, source: TermSource): RandomProblem {
  const variables = source.variables(2);
  const clauses = Array.from({ length: 2 + random.below(3) }, (): PlainClause => {
    const left = source.application(INDIVIDUAL, 2, variables);
    return [equation(left, source.otherSide(left))];
  });
  const hints = [source.term(INDIVIDUAL, 2), source.term(INDIVIDUAL, 1)];
  return { clauses: [...clauses, [equation(hints[0], hints[1], false)]], hints };
}

/**
 * Grows a set of ground terms that are all equal, and invents the axioms that make them so. Steps often start from the
 * same term, so that axioms overlap there. The goal denies one of the equalities, and is thus barely provable.
 */
class Conversion {
  private readonly terms: Tree[];
  private readonly equations: PlainLiteral[] = [];
  private readonly clauses: PlainClause[] = [];

  constructor(
    private readonly random: Random,
    private readonly source: TermSource,
  ) {
    this.terms = [source.application(INDIVIDUAL, 1 + random.below(2))];
  }

  /** Commutativity or the like, at times with an equation that it makes joinable or half redundant. */
  addPermutation(): void {
    const { random, source } = this;
    const variables = source.variables(2);
    const left = withArgs(source.application(INDIVIDUAL, 1), ({ sort }, i) => variable(i, sort));
    if (left.args.length < 2) return;
    const right = source.permuted(left);
    this.addAxiom(equation(left, right), new Map());
    if (random.chance(50)) return;
    const inner = withArgs(left, (arg) => (random.chance(75) ? arg : source.term(arg.sort, 0, variables)));
    const outer = source.application(INDIVIDUAL, 1, [inner, inner, ...variables]);
    const other = random.chance(50) ? source.withArgumentsRotated(outer) : source.term(INDIVIDUAL, 2, variables);
    this.addAxiom(equation(outer, other), new Map());
  }

  step(): void {
    const { random, terms } = this;
    const term = random.pick([terms[0], random.pick(terms), terms[terms.length - 1]]);
    const redex = random.chance(40) ? term : random.pick(subterms([term]).flatMap((each) => this.favoured(each)));
    const reduct = (random.chance(45) ? this.byOldAxiom(redex) : undefined) ?? this.byNewAxiom(redex);
    const next = replaceAll(term, redex, reduct);
    if (next.size <= MAX_TERM_SIZE && !terms.some((each) => equal(each, next))) terms.push(next);
  }

  problem(): RandomProblem {
    const { random, source, terms, clauses } = this;
    const last = terms[terms.length - 1];
    // A goal that misses leaves the problem satisfiable, most likely, and its saturation is audited.
    const misses = terms.length === 1 || random.chance(30);
    const first = misses ? source.term(INDIVIDUAL, 2) : random.pick(terms.slice(0, -1));
    const sides = source.generalise([first, last], random.pick([0, 0, 20, 50]));
    const goal: PlainClause[] = random.chance(85)
      ? [[equation(sides[0], sides[1], false)]]
      : sides.map((side, i) => [{ positive: i === 0, sides: [apply(symbolNamed('p'), [side])] }]);
    for (let i = clauses.length - 1; i > 0; i--) clauses.push(...clauses.splice(random.below(i + 1), 1));
    return { clauses: [...clauses, ...goal], hints: terms };
  }

  private favoured(term: Tree): Tree[] {
    return term.args.length > 0 ? [term, term, term, term] : [term];
  }

  private byOldAxiom(redex: Tree): Tree | undefined {
    const reducts = this.equations.flatMap(orientations).flatMap(([left, right]) => {
      const bindings = match([left], [redex]);
      return bindings === undefined ? [] : substitute(right, this.completed(bindings, right));
    });
    return reducts.length > 0 ? this.random.pick(reducts) : undefined;
  }

  /** Its left side is at times that of an earlier axiom, so that the two are variants there. */
  private byNewAxiom(redex: Tree): Tree {
    const { random, source } = this;
    const earlier = this.equations.map(({ sides }) => sides[0]).filter((side) => match([side], [redex]));
    const [left] =
      earlier.length > 0 && random.chance(25) ? earlier : source.generalise([redex], random.pick([40, 70, 95]));
    const right = source.otherSide(left);
    const bindings = this.completed(match([left], [redex]), right);
    this.addAxiom(equation(left, right), bindings);
    return substitute(right, bindings);
  }

  /** Some axioms get a second literal, and then mostly a unit that refutes it in the instance that is used. */
  private addAxiom(axiom: PlainLiteral, used: Bindings): void {
    const { random, source, clauses } = this;
    this.equations.push(axiom);
    if (random.chance(85)) return void clauses.push([axiom]);
    const extra = source.literal(1, variablesOf(axiom.sides));
    clauses.push([axiom, extra]);
    if (random.chance(20)) return;
    clauses.push([{ positive: !extra.positive, sides: extra.sides.map((side) => substitute(side, used)) }]);
  }

  /** Gives the other variables of `term` ground values. */
  private completed(bindings: Bindings | undefined, term: Tree): Bindings {
    const all = new Map(bindings);
    for (const { head, sort } of variablesOf([term])) if (!all.has(head)) all.set(head, this.source.term(sort, 0));
    return all;
  }
}

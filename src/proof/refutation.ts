/** The derivation of the empty clause as TSTP. A clause has the negations of its assertions as further literals. */
import { type Assertions, union } from '../clause/assertions';
import { Clause, type Rewrite } from '../clause/clause';
import type { Contradiction, Split } from '../clause/split';
import { type Problem, renumber } from '../preprocess/problem';
import { negation, type SatClause } from '../sat/clause';
import type { TermBank } from '../term/bank';
import type { FlatLiteral } from '../term/flat';
import { ancestry } from './ancestry';
import { annotatedClause } from './clause-text';
import { InputWriter } from './input';
import { flatClause, rewritten } from './rewriting';
import { inference } from './source';
import { SplitNames } from './split-names';

type ProofStep = Clause | SatClause<Split>;

/** Yields lines, and returns the name of the one that concludes a step. */
type Lines = Generator<string, string>;

/** Its lines, each made only when it is asked for. */
export function* describeRefutation(problem: Problem, bank: TermBank, contradiction: Contradiction): Generator<string> {
  const steps = ancestry([contradiction], parentsOf);
  const inputs = new InputWriter(problem, inputIndexes(steps));
  yield* inputs.lines();
  const writer = new StepWriter(bank, inputs);
  for (const step of steps) yield* writer.write(step);
}

/** The indexes of the input clauses from which it is derived. */
export function inputsOf(contradiction: Contradiction): number[] {
  return inputIndexes(ancestry([contradiction], parentsOf));
}

function inputIndexes(steps: readonly ProofStep[]): number[] {
  const indexes = steps.flatMap((step) =>
    step instanceof Clause && step.origin.rule === 'input' ? [step.origin.index] : [],
  );
  return [...new Set(indexes)].sort((a, b) => a - b);
}

function parentsOf(step: ProofStep): readonly ProofStep[] {
  if (!(step instanceof Clause)) return step.origin === undefined ? step.antecedents : [step.origin.clause];
  const { origin } = step;
  const rewrites = 'rewrites' in origin ? origin.rewrites : undefined;
  return [...origin.premises, ...new Set(rewrites?.map(({ equation }) => equation.clause))];
}

class StepWriter {
  private readonly splits: SplitNames;
  private readonly names = new Map<ProofStep, string>();

  constructor(
    private readonly bank: TermBank,
    private readonly inputs: InputWriter,
  ) {
    this.splits = new SplitNames(bank, inputs.freshName);
  }

  *write(step: ProofStep): Generator<string> {
    this.names.set(step, yield* step instanceof Clause ? this.firstOrder(step) : this.propositional(step));
  }

  private *firstOrder({ literals, assertions, origin }: Clause): Lines {
    if (origin.rule === 'input') return this.inputs.nameOfClause(origin.index);
    if ('rewrites' in origin && origin.rewrites !== undefined)
      return yield* this.replay(origin.premises[0], origin.rewrites);
    const parents =
      origin.rule === 'split_component' ? [yield* this.splits.define(origin.component)] : this.namesOf(origin.premises);
    return yield* this.line(flatClause(this.bank, literals), assertions, origin.rule, parents);
  }

  private *propositional({ literals, origin, antecedents }: SatClause<Split>): Lines {
    const assertions = literals.map(negation).sort((a, b) => a - b);
    if (origin === undefined) return yield* this.line([], assertions, 'unit_propagation', this.namesOf(antecedents));
    if (origin.components.length === 0) return this.nameOf(origin.clause);
    const definitions = new Set<string>();
    for (const component of origin.components) definitions.add(yield* this.splits.define(component));
    return yield* this.line([], assertions, 'split_clause', [this.nameOf(origin.clause), ...definitions]);
  }

  /** The search keeps only the result of a demodulation. A proof shows each rewrite as a step of its own. */
  private *replay(premise: Clause, rewrites: readonly Rewrite[]): Lines {
    let literals = flatClause(this.bank, premise.literals);
    let { assertions } = premise;
    let name = this.nameOf(premise);
    for (const rewrite of rewrites) {
      const unit = rewrite.equation.clause;
      literals = rewritten(this.bank, literals, rewrite);
      assertions = union(assertions, unit.assertions);
      name = yield* this.line(renumber(literals), assertions, 'demodulation', [name, this.nameOf(unit)]);
    }
    return name;
  }

  private *line(body: readonly FlatLiteral[], assertions: Assertions, rule: string, parents: readonly string[]): Lines {
    const { splits } = this;
    const literals = [...body, ...assertions.map((assertion) => splits.literalFor(negation(assertion)))];
    const name = this.inputs.freshName();
    yield annotatedClause(splits.signature, name, 'plain', literals, inference(rule, ['status(thm)'], parents));
    return name;
  }

  private namesOf(steps: readonly ProofStep[]): string[] {
    return steps.map((step) => this.nameOf(step));
  }

  private nameOf(step: ProofStep): string {
    return this.names.get(step) as string;
  }
}

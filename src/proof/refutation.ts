/** The derivation of the empty clause as TSTP. A clause has the negations of its assertions as further literals. */
import { type Assertions, union } from '../clause/assertions';
import { Clause, type Rewrite } from '../clause/clause';
import type { Contradiction, Split } from '../clause/split';
import type { Problem } from '../preprocess/problem';
import { negation, type SatClause } from '../sat/clause';
import type { TermBank } from '../term/bank';
import { atomOf, type Literal, toFlatLiteral, withAtom } from '../term/literal';
import { Matcher } from '../term/matcher';
import { Renaming } from '../term/renaming';
import { Family, type Term } from '../term/term';
import { replaceAt } from '../term/traversal';
import { ancestry } from './ancestry';
import { annotatedClause } from './clause-text';
import { describeInputs, type InputDescription } from './input';
import { SplitNames } from './split-names';

export interface Refutation {
  readonly text: string;
  readonly usedAxioms: readonly string[];
}

type ProofStep = Clause | SatClause<Split>;

export function describeRefutation(problem: Problem, bank: TermBank, contradiction: Contradiction): Refutation {
  const steps = ancestry([contradiction], parentsOf);
  const inputs = describeInputs(problem, inputIndexes(steps));
  const writer = new StepWriter(bank, inputs);
  for (const step of steps) writer.write(step);
  return { text: [...inputs.lines, ...writer.splits.lines, ...writer.lines].join('\n'), usedAxioms: inputs.usedAxioms };
}

/** The indexes of the input clauses from which it is derived. */
export function inputsOf(contradiction: Contradiction): number[] {
  return inputIndexes(ancestry([contradiction], parentsOf));
}

function inputIndexes(steps: readonly ProofStep[]): number[] {
  const indexes = steps.flatMap((step) =>
    step instanceof Clause && step.derivation.rule === 'input' ? [step.derivation.index] : [],
  );
  return [...new Set(indexes)].sort((a, b) => a - b);
}

function parentsOf(step: ProofStep): readonly ProofStep[] {
  if (!(step instanceof Clause)) return step.origin === undefined ? step.antecedents : [step.origin.clause];
  const { derivation } = step;
  const rewrites = 'rewrites' in derivation ? derivation.rewrites : undefined;
  return [...derivation.premises, ...new Set(rewrites?.map(({ equation }) => equation.clause))];
}

class StepWriter {
  readonly lines: string[] = [];
  readonly splits: SplitNames;
  private readonly names = new Map<ProofStep, string>();
  private readonly renaming: Renaming;
  private readonly matcher: Matcher;

  constructor(
    private readonly bank: TermBank,
    private readonly inputs: InputDescription,
  ) {
    this.splits = new SplitNames(bank, () => inputs.freshName());
    this.renaming = new Renaming(bank);
    this.matcher = new Matcher(bank);
  }

  write(step: ProofStep): void {
    this.names.set(step, step instanceof Clause ? this.firstOrder(step) : this.propositional(step));
  }

  private firstOrder({ literals, assertions, derivation }: Clause): string {
    if (derivation.rule === 'input') return this.inputs.nameOf(derivation.index);
    if (derivation.rule === 'split_component') {
      return this.line(literals, assertions, derivation.rule, [this.splits.define(derivation.component)]);
    }
    if (derivation.rewrites !== undefined) return this.replay(derivation.premises[0], derivation.rewrites);
    return this.line(literals, assertions, derivation.rule, this.namesOf(derivation.premises));
  }

  private propositional({ literals, origin, antecedents }: SatClause<Split>): string {
    const assertions = literals.map(negation).sort((a, b) => a - b);
    if (origin === undefined) return this.line([], assertions, 'unit_propagation', this.namesOf(antecedents));
    if (origin.components.length === 0) return this.nameOf(origin.clause);
    const definitions = new Set(origin.components.map((component) => this.splits.define(component)));
    return this.line([], assertions, 'split_clause', [this.nameOf(origin.clause), ...definitions]);
  }

  /** The search keeps only the result of a demodulation. A proof shows each rewrite as a step of its own. */
  private replay(premise: Clause, rewrites: readonly Rewrite[]): string {
    const literals = [...premise.literals];
    let { assertions } = premise;
    let name = this.nameOf(premise);
    for (const { equation, literal, position } of rewrites) {
      const contract = (redex: Term): Term => {
        if (!this.matcher.generalises(equation.from, redex)) throw new Error('A recorded rewrite does not apply.');
        return this.matcher.apply(equation.to);
      };
      literals[literal] = withAtom(
        literals[literal],
        replaceAt(this.bank, atomOf(literals[literal]), position, contract),
      );
      assertions = union(assertions, equation.clause.assertions);
      name = this.line(literals, assertions, 'demodulation', [name, this.nameOf(equation.clause)]);
    }
    return name;
  }

  private line(literals: readonly Literal[], assertions: Assertions, rule: string, parents: readonly string[]): string {
    const { bank, renaming, splits } = this;
    renaming.restart(Family.Plain);
    const flat = [
      ...literals.map((literal) => toFlatLiteral(bank, withAtom(literal, renaming.apply(atomOf(literal))))),
      ...assertions.map((assertion) => splits.literalFor(negation(assertion))),
    ];
    const name = this.inputs.freshName();
    const source = `inference(${rule}, [status(thm)], [${parents.join(', ')}])`;
    this.lines.push(annotatedClause(splits.signature, name, 'plain', flat, source));
    return name;
  }

  private namesOf(steps: readonly ProofStep[]): string[] {
    return steps.map((step) => this.nameOf(step));
  }

  private nameOf(step: ProofStep): string {
    return this.names.get(step) as string;
  }
}

/** The first part of a proof: from the user's formulas to the clauses that a refutation uses. */

import type { FormulaStep, InputStep, NegationStep, Step } from '../preprocess/derivation';
import { not } from '../preprocess/formula';
import type { Problem } from '../preprocess/problem';
import { ancestry } from './ancestry';
import type { ProofStep } from './derivation';
import { oneVariableAtATime } from './skolemization';
import { clauseSyntax, formulaSyntax, nameSupply, termSyntax } from './syntax';

/** The steps that lead to the clauses at the indexes `used`, parents first. */
export function stepsBehind(problem: Problem, used: readonly number[]): Step[] {
  const parentsOf = (step: Step): readonly Step[] => (step.kind === 'input' ? [] : step.parents);
  const origins = used.map((index) => problem.clauses[index].origin);
  const steps = ancestry(origins, parentsOf);
  if (problem.original === undefined) return steps;
  const needed = new Set(steps);
  const first = problem.original.map(({ origin }) => origin).filter((step) => needed.has(step));
  return ancestry([...first, ...origins], parentsOf);
}

function leavesAmong(steps: readonly Step[]): Set<string> {
  return new Set(steps.flatMap((step) => (step.kind === 'input' ? [step.statement.name] : [])));
}

/** Objects are unequal only in a problem that mentions them, so the used formulas must mention each that is used. */
export function usedAxioms(problem: Problem, used: readonly number[]): string[] {
  const names = leavesAmong(stepsBehind(problem, used));
  if (problem.distinctObjects.size === 0) return [...names];
  const symbols = new Set(used.flatMap((index) => problem.clauses[index].literals.flatMap(({ atom }) => atom)));
  for (const [object, [...sources]] of problem.distinctObjects) {
    if (symbols.has(object) && !sources.some((name) => names.has(name))) names.add(sources[0]);
  }
  return [...names];
}

export class InputSteps {
  /** These two give names that no input formula of the proof has. */
  readonly freshName: () => string;
  readonly declarationName: () => string;
  private readonly ancestors: readonly Step[];
  private readonly names = new Map<Step, string>();
  /** Of several formulas with one name, the first keeps it. */
  private readonly unclaimed: Set<string>;

  /** `used` are the indexes of the clauses. */
  constructor(
    private readonly problem: Problem,
    used: readonly number[],
  ) {
    // An instance may have a Skolem symbol of another formula, which has to be introduced first. No step here uses it.
    const isInstance = (step: Step): number => Number(step.kind === 'clause' && step.rule === 'instantiation');
    this.ancestors = stepsBehind(problem, used).sort((a, b) => isInstance(a) - isInstance(b));
    const taken = leavesAmong(this.ancestors);
    this.unclaimed = new Set(taken);
    this.freshName = nameSupply('c', taken);
    this.declarationName = nameSupply('type', taken);
  }

  *steps(): Generator<ProofStep> {
    for (const step of this.ancestors) {
      if (step.kind === 'input') {
        yield this.input(step);
      } else if (step.kind === 'negation') {
        yield* this.negation(step);
      } else if (step.kind === 'clause') {
        const { rule, literals } = step;
        const role = rule === 'distinct_objects' ? 'axiom' : 'plain';
        const parents = this.parentsOf(step);
        yield { ...clauseSyntax(this.problem.signature, literals), name: this.name(step), role, rule, parents };
      } else {
        for (const part of step.witnesses ? oneVariableAtATime(step, step.witnesses) : [step]) {
          yield this.formula(part);
          this.name(step, this.nameOf(part));
        }
      }
    }
  }

  /** The name of the step, made already, that concludes the used clause at an index. */
  nameOfClause(index: number): string {
    return this.nameOf(this.problem.clauses[index].origin);
  }

  private nameOf(step: Step): string {
    const name = this.names.get(step);
    if (name === undefined) throw new Error('A proof cites an input clause that it did not list as used.');
    return name;
  }

  private name(step: Step, name = this.freshName()): string {
    this.names.set(step, name);
    return name;
  }

  private parentsOf({ parents }: Exclude<Step, InputStep>): string[] {
    return parents.map((parent) => this.nameOf(parent));
  }

  private input(step: InputStep): ProofStep {
    const { language, name, role, formula, file, notation } = step.statement;
    const input = { file: file.path.replace(/^.*[/\\]/, ''), name, notation };
    const ownName = this.name(step, this.unclaimed.delete(name) ? name : undefined);
    return { language, name: ownName, role, formula, rule: 'input', parents: [], input };
  }

  /** GDV takes a negated conjecture from one parent only, and the status `cth` only from the role `conjecture`. */
  private *negation(step: NegationStep): Generator<ProofStep> {
    const { signature } = this.problem;
    const isQuestion = step.parents.every(({ statement }) => statement.role === 'question');
    let parents = this.parentsOf(step);
    if (parents.length > 1) {
      const name = this.freshName();
      const role = isQuestion ? 'question' : 'conjecture';
      yield {
        ...formulaSyntax(signature, not(step.formula), step.sorts),
        name,
        role,
        rule: 'conjoin_conjectures',
        parents,
      };
      parents = [name];
    }
    yield {
      ...formulaSyntax(signature, step.formula, step.sorts),
      name: this.name(step),
      role: 'negated_conjecture',
      rule: 'negate_conjecture',
      parents,
      status: isQuestion ? 'ceq' : 'cth',
    };
  }

  private formula(step: FormulaStep): ProofStep {
    const { signature } = this.problem;
    const { rule, newSymbols, witnesses } = step;
    const isDefinition = step.parents.length === 0;
    const symbols = newSymbols?.map((symbol) => signature.symbols[symbol].name) ?? [];
    const purpose = rule === 'skolemize' ? 'skolem' : rule === 'tell_apart' && isDefinition ? rule : 'definition';
    return {
      ...formulaSyntax(signature, step.formula, step.sorts),
      name: this.name(step),
      role: isDefinition ? 'definition' : 'plain',
      rule: isDefinition ? 'definition' : rule,
      parents: this.parentsOf(step),
      status: newSymbols ? 'esa' : rule === 'expand_distinct' ? 'eqv' : undefined,
      fresh: symbols.length > 0 ? { purpose, symbols } : undefined,
      witnesses: witnesses?.map(({ variable, term }) => ({
        variable: `X${variable}`,
        term: termSyntax(signature, term),
      })),
    };
  }
}

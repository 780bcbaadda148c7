/** The first part of a proof: from the user's formulas to the clauses that a refutation uses. */

import type { ClauseStep, FormulaStep, InputStep, NegationStep, Step } from '../preprocess/derivation';
import { not } from '../preprocess/formula';
import type { Problem } from '../preprocess/problem';
import type { Signature } from '../term/signature';
import { formatFormula, quote } from '../tptp/printer';
import { ancestry } from './ancestry';
import { annotated, annotatedClause, formatFlatTerm, isTyped } from './clause-text';
import { formatSentence } from './formula-text';
import { nameSupply, typeDeclarations } from './problem-text';
import { oneVariableAtATime } from './skolemization';
import { definitionOf, DISTINCT_OBJECTS, inference, newSymbols } from './source';

/** The steps that lead to the clauses at the indexes `used`, parents first. */
export function stepsBehind(problem: Problem, used: readonly number[]): Step[] {
  return ancestry(
    used.map((index) => problem.clauses[index].origin),
    (step) => (step.kind === 'input' ? [] : step.parents),
  );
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

export class InputWriter {
  readonly freshName: () => string;
  private readonly signature: Signature;
  private readonly language: string;
  private readonly steps: readonly Step[];
  private readonly names = new Map<Step, string>();
  /** Of several formulas with one name, the first keeps it. */
  private readonly unclaimed: Set<string>;

  constructor(
    private readonly problem: Problem,
    used: readonly number[],
  ) {
    this.signature = problem.signature;
    this.language = isTyped(problem.signature) ? 'tff' : 'fof';
    // An instance may have a Skolem symbol of another formula, which has to be introduced first. No step here uses it.
    const isInstance = (step: Step): number => Number(step.kind === 'clause' && step.rule === 'instantiation');
    this.steps = stepsBehind(problem, used).sort((a, b) => isInstance(a) - isInstance(b));
    this.unclaimed = leavesAmong(this.steps);
    this.freshName = nameSupply('c', new Set(this.unclaimed));
  }

  /** Parents first. They can be asked for once. */
  *lines(): Generator<string> {
    yield* typeDeclarations(this.problem, nameSupply('type', this.unclaimed));
    for (const step of this.steps) {
      if (step.kind === 'input') yield this.input(step);
      else if (step.kind === 'clause') yield this.clause(step);
      else if (step.kind === 'negation') yield* this.negation(step);
      else if (step.witnesses) yield* this.skolemization(step, oneVariableAtATime(step, step.witnesses));
      else yield this.formula(step);
    }
  }

  /** The name of the line, written already, that concludes the used clause at an index. */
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

  private input(step: InputStep): string {
    const { language, name, role, formula, file } = step.statement;
    const source = `file(${quote(file.path.replace(/^.*[/\\]/, ''))}, ${name})`;
    const ownName = this.name(step, this.unclaimed.delete(name) ? name : undefined);
    return annotated(language, ownName, role, formatFormula(formula), source);
  }

  /** GDV takes a negated conjecture from one parent only, and the status `cth` only from the role `conjecture`. */
  private *negation(step: NegationStep): Generator<string> {
    const { signature, language } = this;
    const isQuestion = step.parents.every(({ statement }) => statement.role === 'question');
    let parents = this.parentsOf(step);
    if (parents.length > 1) {
      const source = inference('conjoin_conjectures', ['status(thm)'], parents);
      const conjunction = formatSentence(signature, not(step.formula), step.sorts);
      parents = [this.freshName()];
      yield annotated(language, parents[0], isQuestion ? 'question' : 'conjecture', conjunction, source);
    }
    const source = inference('negate_conjecture', [isQuestion ? 'status(ceq)' : 'status(cth)'], parents);
    const negation = formatSentence(signature, step.formula, step.sorts);
    yield annotated(language, this.name(step), 'negated_conjecture', negation, source);
  }

  private *skolemization(whole: FormulaStep, parts: Iterable<FormulaStep>): Generator<string> {
    for (const part of parts) {
      yield this.formula(part);
      this.name(whole, this.nameOf(part));
    }
  }

  private formula(step: FormulaStep): string {
    const formula = formatSentence(this.signature, step.formula, step.sorts);
    const role = step.parents.length === 0 ? 'definition' : 'plain';
    return annotated(this.language, this.name(step), role, formula, this.sourceOf(step));
  }

  private sourceOf(step: FormulaStep): string {
    const { rule, parents, witnesses = [] } = step;
    const { signature } = this;
    const symbols = step.newSymbols?.map((symbol) => signature.symbols[symbol].name) ?? [];
    if (parents.length === 0) return definitionOf(symbols[0], rule === 'tell_apart' ? rule : undefined);
    const notes = [
      `status(${statusOf(step)})`,
      ...(symbols.length > 0 ? [newSymbols(rule === 'skolemize' ? 'skolem' : 'definition', symbols)] : []),
      ...witnesses.map(({ variable, term }) => `skolemize(X${variable}, ${formatFlatTerm(signature, term)})`),
    ];
    return inference(rule, notes, this.parentsOf(step));
  }

  private clause(step: ClauseStep): string {
    const [role, source] =
      step.rule === 'distinct_objects'
        ? ['axiom', DISTINCT_OBJECTS]
        : ['plain', inference(step.rule, ['status(thm)'], this.parentsOf(step))];
    return annotatedClause(this.signature, this.name(step), role, step.literals, source);
  }
}

/** The SZS relation of the parents to the conclusion: equisatisfiable, equivalent, or entailing it. */
function statusOf({ rule, newSymbols }: FormulaStep): string {
  return newSymbols ? 'esa' : rule === 'expand_distinct' ? 'eqv' : 'thm';
}

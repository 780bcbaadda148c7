/** The first part of a proof: from the user's formulas to the clauses that a refutation uses. */

import type { ClauseStep, FormulaStep, InputStep, NegationStep, Step } from '../preprocess/derivation';
import type { Problem } from '../preprocess/problem';
import type { Signature, SymbolId } from '../term/signature';
import { formatFormula, quote } from '../tptp/printer';
import { ancestry } from './ancestry';
import { annotated, annotatedClause, formatFlatTerm, isTyped } from './clause-text';
import { formatSentence } from './formula-text';
import { nameSupply, typeDeclarations } from './problem-text';

export interface InputDescription {
  /** Parents first. */
  readonly lines: string[];
  /** The name of the line that concludes a used clause. */
  nameOf(index: number): string;
  freshName(): string;
  readonly usedAxioms: string[];
}

export function describeInputs(problem: Problem, used: readonly number[]): InputDescription {
  const steps = ancestry(
    used.map((index) => problem.clauses[index].origin),
    (step) => (step.kind === 'input' ? [] : step.parents),
  );
  const leaves = new Set(steps.flatMap((step) => (step.kind === 'input' ? [step.statement.name] : [])));
  const freshName = nameSupply('c', leaves);

  // Of several formulas with one name, the first keeps it.
  const unclaimed = new Set(leaves);
  const names = new Map<Step, string>();
  for (const step of steps) {
    names.set(step, step.kind === 'input' && unclaimed.delete(step.statement.name) ? step.statement.name : freshName());
  }

  const writer = new StepWriter(problem.signature, names);
  return {
    lines: [...typeDeclarations(problem, nameSupply('type', leaves)), ...steps.map((step) => writer.line(step))],
    nameOf: (index) => writer.nameOf(problem.clauses[index].origin),
    freshName,
    usedAxioms: withObjectSources(leaves, problem, used),
  };
}

/** Objects are unequal only in a problem that mentions them, so the used formulas must mention each that is used. */
function withObjectSources(leaves: ReadonlySet<string>, problem: Problem, used: readonly number[]): string[] {
  if (problem.distinctObjects.size === 0) return [...leaves];
  const names = new Set(leaves);
  const symbols = new Set(used.flatMap((index) => problem.clauses[index].literals.flatMap(({ atom }) => atom)));
  for (const [object, [...sources]] of problem.distinctObjects) {
    if (symbols.has(object) && !sources.some((name) => names.has(name))) names.add(sources[0]);
  }
  return [...names];
}

class StepWriter {
  private readonly language: string;

  constructor(
    private readonly signature: Signature,
    private readonly names: ReadonlyMap<Step, string>,
  ) {
    this.language = isTyped(signature) ? 'tff' : 'fof';
  }

  nameOf(step: Step): string {
    const name = this.names.get(step);
    if (name === undefined) throw new Error('A proof cites an input clause that it did not list as used.');
    return name;
  }

  line(step: Step): string {
    switch (step.kind) {
      case 'input':
        return this.input(step);
      case 'negation':
        return this.negation(step);
      case 'formula':
        return this.formula(step);
      case 'clause':
        return this.clause(step);
    }
  }

  private input(step: InputStep): string {
    const { language, name, role, formula, file } = step.statement;
    const source = `file(${quote(file.path.replace(/^.*[/\\]/, ''))}, ${name})`;
    return annotated(language, this.nameOf(step), role, formatFormula(formula), source);
  }

  private negation(step: NegationStep): string {
    const formula = formatSentence(this.signature, step.formula, step.sorts);
    const source = this.inference('negate_conjecture', ['status(cth)'], step.parents);
    return annotated(this.language, this.nameOf(step), 'negated_conjecture', formula, source);
  }

  private formula(step: FormulaStep): string {
    const { rule, parents, newSymbols, witnesses = [] } = step;
    const { signature } = this;
    const notes = witnesses.map(({ variable, term }) => `skolemize(X${variable}, ${formatFlatTerm(signature, term)})`);
    if (newSymbols) {
      const listed = newSymbols.map((symbol) => signature.symbols[symbol].name).join(', ');
      notes.unshift(`new_symbols(${this.purposeOf(rule, newSymbols[0])}, [${listed}])`);
    }
    const source =
      parents.length === 0
        ? `introduced(${rule}, [${notes.join(', ')}])`
        : this.inference(rule, [`status(${statusOf(step)})`, ...notes], parents);
    const formula = formatSentence(signature, step.formula, step.sorts);
    return annotated(this.language, this.nameOf(step), rule === 'definition' ? 'definition' : 'plain', formula, source);
  }

  private purposeOf(rule: FormulaStep['rule'], newSymbol: SymbolId): string {
    if (rule === 'skolemize') return 'skolem';
    return this.signature.isPredicate(newSymbol) ? 'naming' : 'definition';
  }

  private clause(step: ClauseStep): string {
    const { rule, literals, parents } = step;
    const [role, source] =
      parents.length === 0
        ? ['axiom', `introduced(${rule})`]
        : ['plain', this.inference(rule, ['status(thm)'], parents)];
    return annotatedClause(this.signature, this.nameOf(step), role, literals, source);
  }

  private inference(rule: string, notes: readonly string[], parents: readonly Step[]): string {
    return `inference(${rule}, [${notes.join(', ')}], [${parents.map((parent) => this.nameOf(parent)).join(', ')}])`;
  }
}

/** The SZS relation of the parents to the conclusion: equisatisfiable, equivalent, or entailing it. */
function statusOf({ rule, newSymbols }: FormulaStep): string {
  return newSymbols ? 'esa' : rule === 'expand_distinct' ? 'eqv' : 'thm';
}

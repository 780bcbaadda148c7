/** The derivation of the empty clause as TSTP. */
import type { Clause, Rewrite } from '../clause/clause';
import type { Problem } from '../preprocess/problem';
import type { TermBank } from '../term/bank';
import { atomOf, type Literal, toFlatLiteral, withAtom } from '../term/literal';
import { Matcher } from '../term/matcher';
import { Renaming } from '../term/renaming';
import { Family, type Term } from '../term/term';
import { replaceAt } from '../term/traversal';
import { annotatedClause } from './clause-text';
import { describeInputs, type InputDescription } from './input';

export interface Refutation {
  readonly text: string;
  readonly usedAxioms: readonly string[];
}

export function describeRefutation(problem: Problem, bank: TermBank, emptyClause: Clause): Refutation {
  const clauses = ancestry(emptyClause);
  const inputs = describeInputs(problem, inputIndexes(clauses));
  const writer = new StepWriter(bank, inputs);
  for (const clause of clauses) writer.write(clause);
  return { text: [...inputs.lines, ...writer.lines].join('\n'), usedAxioms: inputs.usedAxioms };
}

/** The indexes of the input clauses from which a clause is derived. */
export function inputsOf(clause: Clause): number[] {
  return inputIndexes(ancestry(clause));
}

function inputIndexes(clauses: readonly Clause[]): number[] {
  const indexes = clauses.flatMap(({ derivation }) => (derivation.rule === 'input' ? [derivation.index] : []));
  return indexes.sort((a, b) => a - b);
}

function parentsOf({ derivation }: Clause): readonly Clause[] {
  if (derivation.rule === 'input') return [];
  return [...derivation.premises, ...new Set(derivation.rewrites?.map(({ equation }) => equation.clause))];
}

/** The clause and all that it rests on, parents first. */
function ancestry(conclusion: Clause): Clause[] {
  const ordered = new Set<Clause>();
  for (const pending = [conclusion]; pending.length > 0;) {
    const clause = pending[pending.length - 1];
    const missing = ordered.has(clause) ? [] : parentsOf(clause).filter((parent) => !ordered.has(parent));
    if (missing.length === 0) ordered.add(pending.pop() as Clause);
    for (const parent of missing.reverse()) pending.push(parent);
  }
  return [...ordered];
}

class StepWriter {
  readonly lines: string[] = [];
  private readonly names = new Map<Clause, string>();
  private readonly renaming: Renaming;
  private readonly matcher: Matcher;

  constructor(
    private readonly bank: TermBank,
    private readonly inputs: InputDescription,
  ) {
    this.renaming = new Renaming(bank);
    this.matcher = new Matcher(bank);
  }

  write(clause: Clause): void {
    const { derivation } = clause;
    if (derivation.rule === 'input') {
      this.names.set(clause, this.inputs.nameOf(derivation.index));
    } else if (derivation.rewrites !== undefined) {
      this.names.set(clause, this.replay(derivation.premises[0], derivation.rewrites));
    } else {
      const parents = derivation.premises.map((premise) => this.nameOf(premise));
      this.names.set(clause, this.line(clause.literals, derivation.rule, parents));
    }
  }

  /** The search keeps only the result of a demodulation. A proof shows each rewrite as a step of its own. */
  private replay(premise: Clause, rewrites: readonly Rewrite[]): string {
    const literals = [...premise.literals];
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
      name = this.line(literals, 'demodulation', [name, this.nameOf(equation.clause)]);
    }
    return name;
  }

  private line(literals: readonly Literal[], rule: string, parents: readonly string[]): string {
    const { bank, renaming } = this;
    renaming.restart(Family.Plain);
    const flat = literals.map((literal) => toFlatLiteral(bank, withAtom(literal, renaming.apply(atomOf(literal)))));
    const name = this.inputs.freshName();
    const source = `inference(${rule}, [status(thm)], [${parents.join(', ')}])`;
    this.lines.push(annotatedClause(bank.signature, name, 'plain', flat, source));
    return name;
  }

  private nameOf(clause: Clause): string {
    return this.names.get(clause) as string;
  }
}

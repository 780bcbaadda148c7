/**
 * Tells what partial redundancy does in one search, in the lines that docs/audit.md explains. It works on
 * plain trees, and so leaves the search as it is.
 */
import { instanceOf, orderedVariables, type PlainClause, without } from '../audit/plain/literals';
import { PlainOrdering } from '../audit/plain/ordering';
import { type Instantiated, TreeReader } from '../audit/plain/reader';
import { SearchSignature } from '../audit/plain/signature';
import type { PlainConstraint, Tree } from '../audit/plain/tree';
import { bindingsOf, match } from '../audit/plain/unification';
import type { Assertions } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import type { CompactInference } from '../clause/inference';
import type { Degree } from '../clause/kept-clause';
import type { Constraint, Ordering } from '../order/ordering';
import type { Level } from '../redundancy/level';
import type { Justification, RedundancyCriterion, RedundancyObserver } from '../redundancy/observer';
import type { Disjunct, PartialClause } from '../redundancy/partial-clause';
import type { Substitution } from '../term/substitution';
import { assertionsText, formulaText, type TracedDisjunct, TraceNotation } from './notation';

interface TracedClause {
  readonly number: number;
  readonly literals: PlainClause;
  readonly variables: readonly Tree[];
  readonly text: string;
  readonly disjuncts: TracedDisjunct[];
  wasGiven: boolean;
}

type TracedPremise = Instantiated<TracedClause>;

export class Trace implements RedundancyObserver {
  private readonly signature: SearchSignature;
  private readonly ordering: PlainOrdering;
  private readonly notation: TraceNotation;
  private readonly clauses = new Map<Clause, TracedClause>();
  /** Lines about clauses that are not given yet. Those about the next one to be selected go below its own line. */
  private readonly held: { about: TracedClause; line: string }[] = [];
  private admissions = 0;

  /** `weights` are those with which the bank was made. */
  constructor(
    ordering: Ordering,
    weights: Int32Array,
    private readonly write: (line: string) => void,
  ) {
    this.signature = new SearchSignature(ordering, weights);
    this.ordering = new PlainOrdering(this.signature, ordering.kind);
    this.notation = new TraceNotation(this.signature.symbols);
  }

  admitted({ clause }: PartialClause): void {
    this.clauses.set(clause, { ...this.read(clause), number: ++this.admissions, disjuncts: [], wasGiven: false });
  }

  given({ clause }: PartialClause): void {
    this.tellSelection('given', this.traced(clause));
    this.traced(clause).wasGiven = true;
  }

  deferred({ clause }: PartialClause, { kind, redundant, tried }: Degree): void {
    const sample = kind === 'orders' ? 'orders of its variables' : 'sampled instances';
    this.tellSelection('defer', this.traced(clause), [`  redundant in ${redundant} of ${tried} ${sample}`]);
  }

  recorded(partial: PartialClause, disjunct: Disjunct, justification: Justification): void {
    const clause = this.traced(partial.clause);
    const reader = new TreeReader(this.signature);
    const pattern = reader.pattern(clause.variables, disjunct.pattern);
    const constraints = disjunct.constraints.map((constraint) => reader.inequality(constraint));
    const label = `${clause.number}.${clause.disjuncts.length + 1}`;
    const text = this.notation.disjunct(pattern, constraints);
    clause.disjuncts.push({ label, pattern, constraints, text });
    this.tell(clause, `record ${label}: ${clause.text} \\ ${text}`, this.causesOf(justification));
  }

  recordedLiterals(inference: CompactInference, unifier: Substitution): void {
    const { index } = inference.partner;
    const [{ clause, values }, partner] = this.premisesOf(inference, new TreeReader(this.signature, unifier));
    const bindings = bindingsOf(partner.clause.variables, partner.values);
    const literals = this.notation
      .printer(values)
      .clause(without(instanceOf(partner.clause.literals, bindings), index));
    const text = `${this.notation.disjunct(values, [])} & ~(${literals})`;
    this.tell(clause, `record ${clause.number}: ${clause.text} \\ ${text}`, [`by ${cited(partner.clause)}`]);
  }

  skipped(inference: CompactInference, unifier: Substitution, conditions: readonly Constraint[], level: Level): void {
    const reader = new TreeReader(this.signature, unifier);
    const premises = this.premisesOf(inference, reader);
    const matching = premises.flatMap(({ clause, values }) =>
      clause.disjuncts.flatMap((disjunct) => {
        const bindings = match(disjunct.pattern, values);
        return bindings === undefined ? [] : { ...disjunct, bindings };
      }),
    );
    const covering = matching.find(({ constraints, bindings }) => this.ordering.satisfies(constraints, bindings));
    if (covering) return this.tellSkip(inference, premises, level, [`covered by ${covering.label}: ${covering.text}`]);
    const cases = matching.map(({ label, text }) => `covered by cases, with ${label}: ${text}`);
    const assumed = conditions.map((condition) => reader.inequality(condition));
    this.tellSkip(inference, premises, level, cases, assumed);
  }

  skippedByCriterion(inference: CompactInference, unifier: Substitution, criterion: RedundancyCriterion): void {
    const premises = this.premisesOf(inference, new TreeReader(this.signature, unifier));
    this.tellSkip(inference, premises, 'crc', [this.reasonFor(criterion)]);
  }

  orientationDied(partial: PartialClause, orientation: Constraint): void {
    const clause = this.traced(partial.clause);
    const print = this.notation.printer(clause.variables);
    const [from, to] = new TreeReader(this.signature).inequality(orientation).map((side) => print.term(side));
    this.tell(clause, `dead ${clause.number}: ${from} -> ${to}`, [`covered by ${formulaText(clause.disjuncts)}`]);
  }

  retired(partial: PartialClause): void {
    const clause = this.traced(partial.clause);
    this.tell(clause, `retire ${clause.number}: ${clause.text} \\ ${formulaText(clause.disjuncts)}`);
  }

  simplifiedAway({ clause }: PartialClause): void {
    const removed = this.traced(clause);
    if (this.held.some(({ about }) => about === removed)) this.tell(removed, `remove ${cited(removed)}`);
    else this.write(`  remove ${cited(removed)}`);
  }

  split(clause: Clause): void {
    const { literals, text } = this.read(clause);
    this.write(`${literals.length === 0 ? 'conflict' : 'split'} ${text}`);
  }

  modelChanged(retracted: Assertions, asserted: readonly Clause[]): void {
    for (const assertion of retracted) this.write(`retract ${assertionsText([assertion])}`);
    for (const clause of asserted) this.write(`assert ${this.read(clause).text}`);
  }

  private tellSelection(event: string, clause: TracedClause, reasons: readonly string[] = []): void {
    const held = this.held.splice(0);
    for (const { about, line } of held) if (about !== clause) this.write(line);
    this.write(`${event} ${clause.number}: ${clause.text} \\ ${formulaText(clause.disjuncts)}`);
    for (const reason of reasons) this.write(reason);
    for (const { about, line } of held) if (about === clause) this.write(line);
  }

  private tellSkip(
    { rule: { name: rule } }: CompactInference,
    premises: readonly TracedPremise[],
    level: Level,
    reasons: readonly string[],
    conditions: readonly PlainConstraint[] = [],
  ): void {
    const print = this.notation.unifierPrinter();
    const instances = premises.map(({ clause, values }) => {
      const bindings = values.map((value, i) => `X${i} := ${print.term(value)}`);
      return bindings.length === 0 ? `${clause.number}` : `${clause.number} {${bindings.join(', ')}}`;
    });
    const [main, partner] = instances;
    const what = rule === 'superposition' ? `from ${partner} into ${main}` : `of ${instances.join(' and ')}`;
    const where = conditions.length > 0 ? [`where ${print.inequalities(conditions)}`] : [];
    this.tell(undefined, `skip ${rule} ${what} at level ${level}`, [...where, ...reasons]);
  }

  private tell(about: TracedClause | undefined, event: string, reasons: readonly string[] = []): void {
    for (const line of [`  ${event}`, ...reasons.map((reason) => `    ${reason}`)]) {
      if (about?.wasGiven === false) this.held.push({ about, line });
      else this.write(line);
    }
  }

  private causesOf(justification: Justification): string[] {
    switch (justification.kind) {
      case 'demodulation':
        return [`by rewriting with ${cited(this.traced(justification.unit))}`];
      case 'joinability':
        return justification.units.map((unit) => `by joining with ${cited(this.traced(unit))}`);
      case 'unit':
        return [`by subsumption with ${cited(this.traced(justification.unit))}`];
      case 'part':
        return ['by a conclusion that is a proper part'];
      case 'tautology':
        return ['by being a tautology'];
    }
  }

  private reasonFor(criterion: RedundancyCriterion): string {
    switch (criterion.kind) {
      case 'blocking':
        return `a variable's value is rewritten by ${cited(this.traced(criterion.unit))}`;
      case 'prime':
        return `a proper subterm of the overlap is rewritten by ${cited(this.traced(criterion.unit))}`;
      case 'connectedness':
        return 'the sides of the conclusion are connected below the overlap';
      case 'literals':
        return 'covered by a recorded constraint on literals';
    }
  }

  private premisesOf(inference: CompactInference, reader: TreeReader): TracedPremise[] {
    return reader.premises(inference, (clause) => this.traced(clause));
  }

  private read(clause: Clause): Pick<TracedClause, 'literals' | 'variables' | 'text'> {
    const literals = new TreeReader(this.signature).clause(clause.literals);
    const variables = orderedVariables(literals);
    return { literals, variables, text: this.notation.clause(literals, variables, clause.assertions) };
  }

  private traced(clause: Clause): TracedClause {
    return this.clauses.get(clause) as TracedClause;
  }
}

function cited({ number, text }: TracedClause): string {
  return `${number}: ${text}`;
}

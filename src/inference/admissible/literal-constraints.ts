/**
 * Literal constraints: after a superposition from l ≈ r ∨ D into C, an instance of C follows from smaller ones wherever
 * D is false. It is false whenever it is part of what a later partner leaves over, so that inference is redundant.
 */
import type { CompactInference } from '../../clause/inference';
import { isInPositiveUnitEquation, type KeptClause, type Side } from '../../clause/kept-clause';
import { CodeTree } from '../../index/code-tree';
import { isGreaterLiteral } from '../../order/literals';
import type { ConclusionStep, CriterionTest } from '../../redundancy/admissible-steps';
import type { RedundancyCriterion } from '../../redundancy/observer';
import { atomOf, haveSameAtom, isPositive, type Literal, withAtom } from '../../term/literal';
import { type Term, variable, VariableBank } from '../../term/term';
import { instantiate } from '../../term/traversal';
import type { InferenceContext } from '../generating/context';

export class LiteralConstraints implements ConclusionStep, CriterionTest {
  private readonly patterns: CodeTree<readonly Literal[]>;

  constructor(private readonly context: InferenceContext) {
    this.patterns = new CodeTree(context.bank);
  }

  premiseOf({ rule, main, partner }: CompactInference): KeptClause | undefined {
    return rule.name === 'superposition' && !partner.premise.isUnit ? main.premise : undefined;
  }

  record(inference: CompactInference): boolean {
    const { main: into, partner: from } = inference;
    const subterm = inference.position as Term;
    const { context } = this;
    const { bank, ordering, unifier } = context;
    if (!context.redundancy.wantsDisjunct(into.premise)) return false;
    if (into.isPositive && subterm === into.term) return false;
    if (!into.isOriented && isInPositiveUnitEquation(into)) return false;
    if (!from.isOriented && !ordering.greater(unifier.apply(subterm), unifier.apply(from.renamedOther))) return false;
    const literals = from.premise.renamed.map((literal) => context.instance(literal));
    const [equation] = literals.splice(from.index, 1);
    if (!literals.every((literal) => isGreaterLiteral(ordering, equation, literal))) return false;
    const { pattern } = this.patterns;
    pattern.start(into.premise.variableCount);
    for (let i = 0; i < into.premise.variableCount; i++) pattern.add(unifier.apply(variable(i, VariableBank.Plain)), i);
    if (!literals.every((literal) => pattern.binds(atomOf(literal)))) return false;
    const stored = literals.map((literal) => withAtom(literal, bank.persist(pattern.overRegisters(atomOf(literal)))));
    this.patterns.insert(into.premise.id, stored);
    context.redundancy.noteLiteralConstraint(inference);
    return true;
  }

  criterionFor({ premises, partner }: CompactInference): RedundancyCriterion | undefined {
    const { patterns } = this;
    const main = premises[0];
    if (premises.length < 2 || partner.premise.isUnit || patterns.isEmpty(main.id)) return undefined;
    const { bank, unifier } = this.context;
    for (let i = 0; i < main.variableCount; i++) patterns.registers[i] = unifier.apply(variable(i, VariableBank.Plain));
    for (let literals = patterns.first(main.id); literals !== undefined; literals = patterns.next()) {
      const instance = (literal: Literal): Literal =>
        withAtom(literal, instantiate(bank, atomOf(literal), patterns.registers));
      if (literals.every((literal) => this.isLeftOver(instance(literal), partner)))
        return { kind: 'literals', index: partner.index };
    }
    return undefined;
  }

  private isLeftOver(literal: Literal, { premise, index }: Side): boolean {
    const { context } = this;
    return premise.renamed.some(
      (other, i) =>
        i !== index &&
        isPositive(other) === isPositive(literal) &&
        haveSameAtom(context.bank, context.instance(other), literal),
    );
  }
}

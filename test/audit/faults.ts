/** Faults to plant in the search, each by patching a prototype. `vi.restoreAllMocks` takes them out again. */
import { vi } from 'vitest';
import { CompactInference } from '../../src/clause/inference';
import { Blocking } from '../../src/inference/admissible/blocking';
import { Joinability } from '../../src/inference/admissible/joinability';
import { LiteralConstraints } from '../../src/inference/admissible/literal-constraints';
import { PrimeSuperposition } from '../../src/inference/admissible/prime-superposition';
import { UnitInstances } from '../../src/inference/admissible/unit-instances';
import { EqualityFactoring } from '../../src/inference/generating/equality-factoring';
import { EqualityResolution } from '../../src/inference/generating/equality-resolution';
import { Factoring } from '../../src/inference/generating/factoring';
import { Resolution } from '../../src/inference/generating/resolution';
import { SideTable } from '../../src/inference/generating/sides';
import { Superposition } from '../../src/inference/generating/superposition';
import { AcTautologies } from '../../src/inference/simplifying/ac-tautologies';
import { Demodulation } from '../../src/inference/simplifying/demodulation';
import { RewriteRules } from '../../src/inference/simplifying/rewrite-rules';
import { Simplifier } from '../../src/inference/simplifying/simplifier';
import { Assumptions } from '../../src/order/assumptions';
import { withGreaterSideLeft } from '../../src/order/facts';
import { Lpo } from '../../src/order/lpo';
import { AdmissibleSteps } from '../../src/redundancy/admissible-steps';
import { CaseAnalysis } from '../../src/redundancy/case-analysis';
import { DemodulationStep } from '../../src/redundancy/demodulation-step';
import { RedundancyEngine } from '../../src/redundancy/engine';
import { RedundancyFormulas } from '../../src/redundancy/formulas';
import { NO_ENTRY } from '../../src/saturation/clause-selection/bucket-queue';
import { Conclusions } from '../../src/saturation/conclusions';
import { Input } from '../../src/saturation/input';
import { KeptSet } from '../../src/saturation/kept';
import { Flag, PassiveSet } from '../../src/saturation/passive';
import { DependantTable } from '../../src/splitting/dependants';
import { Splitter } from '../../src/splitting/splitter';
import { IntStack } from '../../src/term/ints';
import { isVariable, variable, VariableBank } from '../../src/term/term';
import { contains } from '../../src/term/traversal';

/** `replacement` gets the object, a function that runs the original method, and the arguments. */
function patch(owner, method, replacement) {
  const original = owner.prototype[method];
  vi.spyOn(owner.prototype, method).mockImplementation(function (...args) {
    return replacement(this, (...other) => original.apply(this, other.length > 0 ? other : args), ...args);
  });
}

const disable = (owner, method) => patch(owner, method, () => undefined);

/** Prime superposition by whatever rule `find` gives, with any assertions. */
const takeAnyUnit = (find) =>
  patch(PrimeSuperposition, 'criterionFor', ({ rules, unifier }, _, { rule, premises, main, position }) => {
    const overlap = rule.name === 'superposition' ? position : main.term;
    const unit = premises.length === 2 ? find(rules, unifier.apply(overlap))?.clause : undefined;
    return unit && { kind: 'prime', unit, overlap };
  });

export const FAULTS = {
  'an inference is abandoned, but recorded': () =>
    patch(Conclusions, 'store', (_, original, { rule }) => (rule.name === 'superposition' ? NO_ENTRY : original())),

  'a conclusion is reported, but discarded': () => patch(Simplifier, 'simplifyImmediately', () => false),

  'one premise records although the other skips': () => {
    let wasSkipped;
    patch(RedundancyEngine, 'skips', (_, original) => (wasSkipped = original()));
    patch(Superposition, 'attempt', (rule, original, from, target) => {
      wasSkipped = false;
      original();
      if (!wasSkipped || from.premise.clause.literals.length > 1) return;
      const { bank, unifier, redundancy } = rule.context;
      const inference = new CompactInference().set(rule, rule.eligibleSideAround(target), from, target.term);
      new DemodulationStep(bank, unifier, redundancy).record(inference);
    });
  },

  'any overlap at the root records': () => patch(DemodulationStep, 'constrainAtRoot', () => true),

  'variants at the root record without comparing the other sides': () =>
    patch(DemodulationStep, 'constrainAtRoot', ({ matcher }, _, unit, into) =>
      matcher.generalises(unit.term, into.term),
    ),

  'an overlap below the root ignores the other side': () => disable(DemodulationStep, 'constrainBelowRoot'),

  'a constraint with an unbound variable is dropped': () =>
    patch(RedundancyFormulas, 'add', (_, original, _partial, _instance, constraints) => {
      if (original()) return true;
      constraints.length = 0;
      return original();
    }),

  'a constraint with an unbound variable is kept': () =>
    patch(RedundancyFormulas, 'add', (_, original) => original() || true),

  'the pattern (x,x) is stored as (x,y)': () =>
    patch(RedundancyFormulas, 'add', (_, original, partial, instance, constraints) => {
      const linear = new IntStack();
      instance.toArray().forEach((term, i, all) => {
        linear.push(isVariable(term) && all.indexOf(term) < i ? variable(20 + i, VariableBank.Plain) : term);
      });
      return original(partial, linear, constraints);
    }),

  'constraints are not checked': () =>
    patch(RedundancyFormulas, 'satisfiesConstrained', (formulas, original) => original() || formulas.metPattern),

  'a conclusion under a disjunct is not pinned': () =>
    patch(PassiveSet, 'set', (_, original, _entry, flag) => flag === Flag.PinnedByMain || original()),

  'case analysis takes the least constant for the least term': () =>
    patch(Assumptions, 'areContradictory', ({ ordering: { bank, precedence }, facts }, original) => {
      const constants = bank.signature.symbols.flatMap(({ argumentSorts }, i) => (argumentSorts.length > 0 ? [] : i));
      const isLeast = (term) =>
        !isVariable(term) &&
        bank.arity(term) === 0 &&
        constants.every((symbol) => precedence[symbol] >= precedence[bank.symbol(term)]);
      return (
        original() || facts.map(withGreaterSideLeft).some(({ test }) => test.kind === 'terms' && isLeast(test.left))
      );
    }),

  'every orientation dies': () => patch(CaseAnalysis, 'coversOrientation', () => true),
  'case analysis covers every inference': () => patch(CaseAnalysis, 'coversInference', () => true),

  'an input clause is left out': () => patch(Input, 'add', (_, original, { index }) => index === 0 || original()),

  'only the first maximal literal is eligible': () =>
    patch(SideTable, 'prepare', (_, original, premise) => {
      original();
      premise.sides = premise.sides.filter(({ index }) => index === premise.sides[0].index);
    }),

  'a displaced clause is not replaced': () =>
    patch(Simplifier, 'simplifyBackward', (_, original) =>
      original().map(({ clause }) => ({ clause, replacement: undefined })),
    ),

  'demodulation is unrestricted at the root': () => patch(Demodulation, 'mayRewriteSide', () => true),

  'a clause does not meet itself': () =>
    patch(Superposition, 'attempt', (_, original, from, { sides }) => from.premise === sides[0].premise || original()),

  'superposition stays at the root': () =>
    patch(Superposition, 'attempt', ({ context }, original, _from, { term, sides: [side] }) => {
      if (contains(context.bank, term, side.term)) original();
    }),

  'resolution is lost': () => disable(Resolution, 'activate'),
  'factoring is lost': () => disable(Factoring, 'activate'),
  'equality resolution is lost': () => disable(EqualityResolution, 'activate'),
  'equality factoring is lost': () => disable(EqualityFactoring, 'activate'),

  'LPO compares by the top symbols alone': () => patch(Lpo, 'exceedsArguments', () => true),

  'any resolution leaves a proper part': () =>
    patch(AdmissibleSteps, 'afterConclusion', ({ engine }, _, { main: { premise } }) =>
      engine.recordPattern(premise, { kind: 'part' }) ? premise : undefined,
    ),

  'a conclusion that is a part of the partner is not pinned': () =>
    patch(PassiveSet, 'set', (_, original, _entry, flag) => flag === Flag.PinnedByPartner || original()),

  'a tautology is recorded without its unifier': () =>
    patch(RedundancyEngine, 'recordPattern', ({ unifier }, original) => {
      unifier.clear();
      return original();
    }),

  'a unit covers the instances of another': () =>
    patch(UnitInstances, 'fillFormula', (step, original, premise) => {
      step.record(premise, premise.clause.literals[0]);
      return original();
    }),

  'joinability is unrestricted at the root': () => patch(Joinability, 'isSmallerUnit', () => () => true),
  'joinability forgets the order of the variables': () =>
    patch(RedundancyEngine, 'recordCase', (_, original, partial, { pattern }, justification) =>
      original(partial, { pattern, constraints: [] }, justification),
    ),

  'a value is rewritten at the root of a positive unit': () => patch(Blocking, 'isWholeSideOfUnit', () => false),

  'an overlap is rewritten at its root': () => takeAnyUnit((rules, overlap) => rules.reducerOf(overlap)),
  'a criterion uses a unit with other assertions': () => takeAnyUnit((rules, overlap) => rules.reducerBelow(overlap)),

  'every conclusion of two units is connected': () =>
    patch(AdmissibleSteps, 'skipsWhenSelected', ({ engine }, _, inference) => {
      engine.skipByCriterion(inference, { kind: 'connectedness', overlap: inference.position });
      return true;
    }),

  'a literal constraint is recorded at the root of a positive literal': () =>
    patch(LiteralConstraints, 'record', (_, original, inference) =>
      original({ ...inference, main: { ...inference.main, isPositive: false } }),
    ),

  'a literal constraint is met by any partner': () => patch(LiteralConstraints, 'isLeftOver', () => true),

  'one criterion stands for all inferences of a clause': () => {
    const skipped = new Set();
    patch(AdmissibleSteps, 'skipsWhenFound', (_, original, { main: { premise } }) => {
      if (!skipped.has(premise) && original()) skipped.add(premise);
      return skipped.has(premise);
    });
  },

  'commutativity alone makes a symbol AC': () =>
    patch(AcTautologies, 'insert', (step, original, { literals }) => {
      original();
      if (literals.length === 1) step.hasAcSymbol = true;
      for (let symbol = 0; symbol < step.bank.signature.symbols.length; symbol++)
        if (step.laws.get(symbol) !== 0) step.laws.set(symbol, 0b111);
    }),

  'a clause stays when its assertion is retracted': () => disable(DependantTable, 'addClause'),
  'a disjunct stays when its assertion is retracted': () => disable(DependantTable, 'addFormula'),
  'a retracted rule goes on rewriting from the cache': () => disable(RewriteRules, 'retract'),
  'a frozen clause does not come back': () => disable(DependantTable, 'freeze'),
  'a frozen conclusion does not come back': () => disable(DependantTable, 'freezeEntry'),

  'a split is not looked at again': () =>
    patch(Splitter, 'setInModel', ({ watching }, original) => {
      watching.clear();
      original();
    }),

  'a component is not admitted': () =>
    patch(KeptSet, 'admit', (_, original, { origin }) => (origin.kind === 'component' ? undefined : original())),

  'a withdrawn clause stays among the final ones': () =>
    patch(KeptSet, 'withdraw', ({ present }, original, kept) => original() && !!present.set(kept.clause, kept)),

  'a set of support counts as complete': () =>
    patch(Input, 'add', (input, original) => {
      original();
      input.hasBypassedLoop = false;
    }),
};

/** Faults to plant in the search, each by patching a prototype. `vi.restoreAllMocks` takes them out again. */
import { vi } from 'vitest';
import { DemodulationStep } from '../../src/inference/generating/demodulation-step';
import { EqualityFactoring } from '../../src/inference/generating/equality-factoring';
import { EqualityResolution } from '../../src/inference/generating/equality-resolution';
import { Factoring } from '../../src/inference/generating/factoring';
import { Resolution } from '../../src/inference/generating/resolution';
import { SideTable } from '../../src/inference/generating/sides';
import { Superposition } from '../../src/inference/generating/superposition';
import { Demodulation } from '../../src/inference/simplifying/demodulation';
import { Simplifier } from '../../src/inference/simplifying/simplifier';
import { Assumptions, withGreaterSideLeft } from '../../src/order/assumptions';
import { CaseAnalysis } from '../../src/redundancy/case-analysis';
import { RedundancyEngine } from '../../src/redundancy/engine';
import { Formulas } from '../../src/redundancy/formulas';
import { Search } from '../../src/saturation/search';
import { IntStack } from '../../src/term/ints';
import { Family, isVariable, variable } from '../../src/term/term';
import { contains } from '../../src/term/traversal';

/** `replacement` gets the object, a function that runs the original method, and the arguments. */
function patch(owner, method, replacement) {
  const original = owner.prototype[method];
  vi.spyOn(owner.prototype, method).mockImplementation(function (...args) {
    return replacement(this, (...other) => original.apply(this, other.length > 0 ? other : args), ...args);
  });
}

const disable = (owner, method) => patch(owner, method, () => undefined);

export const FAULTS = {
  'an inference is abandoned, but recorded': () =>
    patch(Search, 'conclude', (_, original, rule) => rule.name === 'superposition' || original()),

  'a conclusion is reported, but discarded': () =>
    patch(Simplifier, 'simplifyCheaply', ({ draft }, original) => draft.traced !== undefined && original()),

  'one premise records although the other skips': () => {
    let wasSkipped;
    patch(RedundancyEngine, 'skips', (_, original) => (wasSkipped = original()));
    patch(Superposition, 'attempt', (rule, original, from, target) => {
      wasSkipped = false;
      original();
      if (!wasSkipped || from.premise.clause.literals.length > 1) return;
      rule.demodulationStep.record(from, rule.admittingSide(target), target.term);
    });
  },

  'any overlap at the root records': () => patch(DemodulationStep, 'constrainAtRoot', () => true),

  'variants at the root record without comparing the other sides': () =>
    patch(DemodulationStep, 'constrainAtRoot', ({ matcher }, _, unit, into) =>
      matcher.generalises(unit.term, into.term),
    ),

  'an overlap below the root ignores the other side': () => disable(DemodulationStep, 'constrainBelowRoot'),

  'a constraint with an unbound variable is dropped': () =>
    patch(Formulas, 'add', (_, original, _partial, _instance, constraints) => {
      if (original()) return true;
      constraints.length = 0;
      return original();
    }),

  'a constraint with an unbound variable is kept': () => patch(Formulas, 'add', (_, original) => original() || true),

  'the pattern (x,x) is stored as (x,y)': () =>
    patch(Formulas, 'add', (_, original, partial, instance, constraints) => {
      const linear = new IntStack();
      instance.toArray().forEach((term, i, all) => {
        linear.push(isVariable(term) && all.indexOf(term) < i ? variable(20 + i, Family.Plain) : term);
      });
      return original(partial, linear, constraints);
    }),

  'constraints are not checked': () =>
    patch(Formulas, 'satisfiesConstrained', (formulas, original) => original() || formulas.metPattern),

  'a conclusion under a disjunct is not pinned': () => disable(Search, 'pinLastConclusion'),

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

  'an input clause is left out': () => patch(Search, 'addInput', (_, original, index) => index === 0 || original()),

  'only the first maximal literal is eligible': () =>
    patch(SideTable, 'prepare', (_, original, premise) => {
      original();
      premise.sides = premise.sides.filter(({ index }) => index === premise.sides[0].index);
    }),

  'a displaced clause is not replaced': () =>
    patch(Simplifier, 'add', (_, original) => original().map(({ clause }) => ({ clause, replacement: undefined }))),

  'demodulation is unrestricted at the root': () => patch(Demodulation, 'mayRewriteSide', () => true),

  'a clause does not meet itself': () =>
    patch(Superposition, 'attempt', (_, original, from, { sides }) => from.premise === sides[0].premise || original()),

  'superposition stays at the root': () =>
    patch(Superposition, 'attempt', ({ bench }, original, _from, { term, sides: [side] }) => {
      if (contains(bench.bank, term, side.term)) original();
    }),

  'resolution is lost': () => disable(Resolution, 'activate'),
  'factoring is lost': () => disable(Factoring, 'activate'),
  'equality resolution is lost': () => disable(EqualityResolution, 'activate'),
  'equality factoring is lost': () => disable(EqualityFactoring, 'activate'),
};

/**
 * All settings of a search. SPECs, the help text, tuning and the fuzzer take them from this table.
 *
 * A SPEC names only what differs from the defaults, so a default never changes. That of a new setting is what the search
 * did without it, or else spec.ts has to recognise the SPECs that were stored before.
 */

import { isCompleteSelection, SELECTION_FUNCTIONS } from '../clause/literal-selection';
import { REWRITINGS } from '../inference/simplifying/modes';
import { ORDERINGS } from '../order/ordering';
import { PRECEDENCE_SCHEMES, WEIGHT_SCHEMES } from '../order/symbol-order';
import { FLATTENINGS } from '../preprocess/goal-flattening';
import { UNFOLDINGS } from '../preprocess/unfold';
import { EFFORTS, LEVELS } from '../redundancy/level';
import { SPLITTINGS } from '../splitting/modes';
import { LAYERINGS, LOOPS } from './modes';
import { choice, type Condition, group, integer, type Setting, type Toggle, toggle } from './setting';
import { sizeRange } from './sizes';
import { userPrecedence, userWeights } from './user-order';

const MODELS: Condition = { method: ['models'] };
const NO_SATURATION: Condition = { method: ['models', 'instantiation'] };
const NO_INSTANTIATION: Condition = { method: ['saturation', 'models'] };
const NO_SIMPLIFICATION: Condition = { simplification: ['none'] };
const NO_REWRITING: Condition = { simplification: ['no-rewriting', 'none'] };
const NO_REWRITE_RULES = [NO_REWRITING, { 'forward-demodulation': ['off'], 'backward-demodulation': ['off'] }];
/** Some steps take it for granted that a rewrite step makes all instances smaller. */
const NO_ORDERED_REWRITING = [{ rewriting: ['large', 'sorted'] }, ...NO_REWRITE_RULES];
const NO_JOINING = [{ level: ['crc', 'croc'] }, ...NO_REWRITE_RULES];
const NO_DEGREE: Condition = { 'sample-instances': ['off'], 'sample-orders': ['off'] };
const NO_SPLITTING: Condition = { splitting: ['off'] };
const NO_WEIGHT_QUEUES: Condition = {
  'size-picks': [0],
  'goal-picks': [0],
  'support-picks': [0],
  'distance-picks': [0],
  'sine-age-picks': [0],
};
const NO_SINE: Condition = { axioms: ['widening', 'all'] };

/** For a toggle that has gained nothing in trials, so that tuning leaves it off. */
const UNTUNED = { samples: ['off'] } as const;

const PICKS = [0, 1, 4, 10, 25];

/** A rule of the calculus, which completeness needs. */
function basicRule(help: string): Setting<Toggle> {
  return toggle('on', help, { samples: ['on'], isIncomplete: (value) => value === 'off' });
}

/** A simplification that tuning leaves on. */
function basicSimplification(help: string, idle = NO_SIMPLIFICATION): Setting<Toggle> {
  return toggle('on', help, { samples: ['on'], idleWith: [idle] });
}

/** A simplification that some problems are solved sooner without. */
function costlySimplification(help: string, idle = NO_SIMPLIFICATION): Setting<Toggle> {
  return toggle('on', help, { idleWith: [idle] });
}

export const SETTINGS = {
  ...group('Method', [], {
    method: choice(
      ['saturation', 'models', 'instantiation'],
      'saturation',
      'saturate, seek a finite model, or refute ground instances',
      {
        samples: ['saturation', 'instantiation'],
        isIncomplete: (value) => value !== 'saturation',
      },
    ),
  }),

  ...group('Partial redundancy', [NO_SATURATION], {
    level: choice(LEVELS, 'crs', 'the use made of redundancy formulas'),
  }),
  ...group('Partial redundancy', [NO_SATURATION, { level: ['none'] }], {
    effort: choice(EFFORTS, 'rationed', 'whether formulas that skip little are limited to a small share of the work'),
    'proper-parts': toggle('off', 'record the instances of a premise that have a conclusion as a proper part', {
      alias: 'parts',
    }),
    'tautological-instances': toggle('off', 'record the instances that are tautologies', {
      ...UNTUNED,
      alias: 'tautologies',
    }),
    'unit-instances': toggle('off', 'record the instances that contain an instance of a unit', {
      ...UNTUNED,
      alias: 'units',
    }),
    blocking: toggle('off', 'skip an inference if a unit rewrites the value of a variable', {
      ...UNTUNED,
      alias: 'values',
      idleWith: NO_ORDERED_REWRITING,
    }),
    'prime-superposition': toggle('off', 'skip an inference if a unit rewrites a proper subterm of the overlap', {
      alias: 'overlaps',
      idleWith: NO_ORDERED_REWRITING,
    }),
    joinability: toggle('on', 'record the cases in which the sides of a unit equation rewrite to one term', {
      idleWith: NO_JOINING,
    }),
    connectedness: toggle('on', 'drop a conclusion whose sides are connected below the overlap', {
      idleWith: NO_REWRITE_RULES,
    }),
    'literal-constraints': toggle('off', 'record superpositions from longer clauses too', {
      ...UNTUNED,
      alias: 'literals',
    }),
    'split-constraints': toggle('off', 'record what holds only in the current AVATAR model too', {
      ...UNTUNED,
      alias: 'branches',
      idleWith: [NO_SPLITTING],
    }),
  }),

  ...group('Degree of redundancy', [NO_SATURATION, { level: ['none'] }], {
    'sample-instances': toggle('on', "defer a clause if its instances over the goal's ground terms are redundant"),
    'sample-orders': choice(
      ['off', 'units', 'on'],
      'units',
      'in which problems an equation is deferred if it joins under an order of its variables',
      {
        idleWith: [{ joinability: ['off'] }, ...NO_JOINING],
      },
    ),
    'deferral-cost': integer(50, [20, 50, 150], 'the further weight of a deferred clause, in percent; 0 defers none', {
      idleWith: [NO_DEGREE],
    }),
    'inherited-cost': integer(30, [0, 30, 100], 'that of a conclusion, for each premise with redundant samples', {
      idleWith: [{ 'sample-instances': ['off'] }],
    }),
    'random-deferral': toggle('off', 'a control for experiments: defer as many clauses, but at random', {
      ...UNTUNED,
      idleWith: [NO_DEGREE],
    }),
  }),

  ...group('Term ordering and literal selection', [NO_SATURATION], {
    ordering: choice(ORDERINGS, 'kbo', 'the term ordering'),
    precedence: choice(PRECEDENCE_SCHEMES, 'rarity', 'what puts a symbol high in the term ordering'),
    'symbol-weights': choice(WEIGHT_SCHEMES, 'uniform', 'what makes a symbol heavy in KBO', { alias: 'weights' }),
    'user-precedence': userPrecedence('these symbols go above all others, the highest first'),
    'user-weights': userWeights('the weights of these symbols in KBO'),
    selection: choice(SELECTION_FUNCTIONS, 'mixed', 'which literal, if any, is selected in a clause', {
      isIncomplete: (value) => !isCompleteSelection(value),
    }),
  }),

  ...group('Generating rules', [NO_SATURATION], {
    superposition: basicRule('Sup: replace a subterm by the other side of an equation that unifies with it'),
    'equality-resolution': basicRule('EqRes: drop a literal s != t whose sides unify'),
    'equality-factoring': basicRule('EqFac: merge two positive equations that unify on one side'),
    resolution: basicRule('ordered resolution'),
    factoring: basicRule('ordered factoring'),
    urr: toggle('off', 'unit-resulting resolution'),
  }),

  ...group('Simplification', [NO_SATURATION], {
    simplification: choice(['full', 'no-rewriting', 'none'], 'full', 'turn off demodulation, or all of this group', {
      samples: ['full'],
    }),
    rewriting: choice(
      REWRITINGS,
      'ordered',
      'rewrite by unoriented equations if all instances get smaller, or as if variables were large, or large and ordered',
      {
        idleWith: NO_REWRITE_RULES,
        isIncomplete: (value) => value !== 'ordered',
      },
    ),
    'forward-demodulation': basicSimplification('rewrite a new clause by kept unit equations', NO_REWRITING),
    'backward-demodulation': costlySimplification('rewrite kept clauses by a new unit equation', NO_REWRITING),
    'trivial-equations': basicSimplification('delete a literal s != s, and a clause with s = s'),
    'duplicate-literals': basicSimplification('delete a repeated literal, and a clause with complementary ones'),
    'destructive-equality-resolution': basicSimplification('eliminate the variable of a literal X != t'),
    'ac-tautologies': toggle('on', 'delete equations that hold by associativity and commutativity', {
      alias: 'ac',
      idleWith: [NO_SIMPLIFICATION],
    }),
    'unit-subsumption': basicSimplification('delete a new clause that a kept unit subsumes'),
    'unit-deletion': basicSimplification('delete a literal of a new clause that a kept unit refutes'),
    'forward-subsumption': basicSimplification('delete a new clause that a kept non-unit subsumes'),
    'forward-subsumption-resolution': costlySimplification('shorten a new clause by a kept non-unit'),
    condensation: toggle('off', 'replace a new clause by a factor that subsumes it', {
      ...UNTUNED,
      idleWith: [NO_SIMPLIFICATION],
    }),
    'backward-subsumption': costlySimplification('delete the kept clauses that a new one subsumes'),
    'backward-subsumption-resolution': costlySimplification('shorten kept clauses by a new one'),
  }),

  ...group('Splitting (AVATAR)', [NO_SATURATION], {
    splitting: choice(SPLITTINGS, 'positive', 'which clauses are split into their components'),
    'ground-theories': choice(
      ['off', 'numbers', 'on'],
      'numbers',
      'in which problems the model has to satisfy congruence and arithmetic',
      { idleWith: [NO_SPLITTING] },
    ),
  }),

  ...group('Arithmetic in a saturation', [NO_SATURATION], {
    'variable-elimination': toggle('on', 'replace a number variable by the values that matter', { samples: ['on'] }),
    chaining: toggle('on', 'add two inequalities so that a greatest monomial cancels'),
    abstraction: toggle('on', 'let numbers unify on the condition that they are equal'),
    'theory-picks': integer(
      5,
      [0, 5, 20],
      'picks, in percent, of what follows from the axioms of arithmetic alone; 0 adds no axioms',
      { most: 99 },
    ),
  }),

  ...group('Instantiation', [NO_INSTANTIATION], {
    triggers: choice(
      ['small', 'large'],
      'small',
      'whether the innermost or the outermost terms of a clause are matched first',
    ),
    'round-size': integer(40, [10, 20, 40, 100, 400], 'the most instances that a round takes from primary triggers', {
      least: 1,
      most: 100_000,
    }),
    'secondary-delay': integer(100, [0, 1, 2, 4, 100], 'by how many generations secondary triggers lag behind'),
    'enumeration-delay': integer(
      100,
      [0, 2, 4, 8, 100],
      'by how many generations the enumeration of terms lags behind',
    ),
    'axiom-generation': integer(1, [0, 1, 2, 4], 'the generation of the ground terms that only axioms have'),
    'axiom-cost': integer(2, [0, 1, 2, 3, 6], "the most generations that an axiom's distance from the goal adds"),
    'skolem-cost': integer(2, [0, 1, 2, 4], 'the generations that an instance adds if it makes Skolem terms'),
    'conflicts-first': toggle('off', 'if some instances are false in the model, a round takes only those'),
  }),

  ...group('Finite models', [{ method: ['saturation', 'instantiation'] }], {
    'model-sizes': sizeRange('1..', 'the sizes that are tried; A.. has no end, and N is N..N'),
  }),

  ...group('Preprocessing', [MODELS], {
    unfolding: choice(UNFOLDINGS, 'all', 'which function definitions are unfolded', {
      idleWith: [{ ...NO_REWRITING, method: ['saturation'] }],
    }),
    flatten: choice(FLATTENINGS, 'units', 'in which problems the ground subterms of the goal are named by constants', {
      idleWith: [NO_SATURATION],
    }),
    seed: integer(0, [0, 1, 2, 3, 4, 5], 'for the random schemes; unless it is 0, the input clauses are shuffled'),
  }),

  ...group('Preprocessing', [NO_SATURATION], {
    'guess-goal': toggle('off', 'in a problem without a goal, take the formulas that look like one'),
    'blocked-clauses': toggle('off', 'remove a clause whose resolvents on some literal are all tautologies'),
    'predicate-elimination': integer(
      0,
      [0, 100, 200, 400],
      "replace a predicate's clauses by their resolvents, if those have at most this size, in percent; 0 replaces none",
    ),
    'general-splitting': toggle('off', 'name a part of a clause that shares only some variables with the rest'),
  }),

  ...group('Polymorphism', [MODELS], {
    types: choice(['terms', 'instances'], 'terms', 'encode types as terms, or take ground instances of the formulas', {
      samples: ['terms'],
    }),
    'type-instances': integer(200, [200], 'the most instances to take', {
      least: 1,
      most: 100_000,
      idleWith: [{ types: ['terms'] }],
    }),
  }),

  ...group('Axiom selection (SInE)', [MODELS], {
    axioms: choice(
      ['widening', 'sine', 'all'],
      'widening',
      'search growing SInE selections and then all axioms, one SInE selection only, or all axioms at once',
      { valueAliases: { near: 'sine' }, isIncomplete: (value) => value === 'sine' },
    ),
    'sine-depth': integer(3, [1, 2, 3, 5, 100], 'how many steps from the goal an axiom may be', {
      least: 1,
      alias: 'depth',
      idleWith: [NO_SINE],
    }),
    'sine-tolerance': integer(
      150,
      [100, 120, 150, 200, 300, 500],
      "how common a symbol may be to trigger an axiom, in percent of the axiom's rarest",
      { least: 100, alias: 'tolerance', idleWith: [NO_SINE] },
    ),
  }),

  ...group('Clause selection', [NO_SATURATION], {
    loop: choice(
      LOOPS,
      'discount',
      'whether a conclusion simplifies others once it is selected, at once, or at once if it is small',
    ),
    'age-picks': integer(1, [1, 2, 5, 12], 'picks per round of the oldest clause', {
      least: 1,
      alias: 'age',
      idleWith: [{ ...NO_WEIGHT_QUEUES, 'learned-picks': [0] }],
    }),
    'size-picks': integer(4, PICKS, 'picks per round of the smallest clause', { alias: 'size' }),
    'goal-picks': integer(5, PICKS, 'the same, with symbols of the goal counting less', { alias: 'goal' }),
    'support-picks': integer(4, PICKS, 'the same, with descendants of the goal first', { alias: 'support' }),
    'distance-picks': integer(0, PICKS, 'the same, with those near the goal by SInE first', { alias: 'distance' }),
    'sine-age-picks': integer(
      0,
      [0, 1, 4, 10],
      'picks per round of the clause with the fewest inferences and SInE steps behind it',
    ),
    'learned-picks': integer(
      0,
      [0, 10, 25, 60, 200],
      'picks per round of the clause that the learned evaluation favours',
    ),
    layers: choice(LAYERINGS, 'off', 'most picks go to clauses with few assertions, or with ancestors near the goal'),
    'unit-conflicts': toggle('off', 'pick a unit at once if it contradicts a kept one', { alias: 'conflicts' }),
    sos: toggle('off', 'set of support: leave out inferences among axioms', {
      isIncomplete: (value) => value === 'on',
    }),
    lrs: integer(
      0,
      [0, 100, 400, 1600],
      'limited resource strategy: discard what so many thousand units of work will not reach; 0 keeps all',
      { most: 1_000_000, alias: 'horizon', isIncomplete: (value) => value > 0 },
    ),
  }),

  ...group('Clause weights, in percent of the usual cost', [NO_SATURATION, NO_WEIGHT_QUEUES], {
    'variable-cost': integer(100, [20, 50, 75, 100, 150, 250, 600], 'of a variable', { alias: 'variable' }),
    'generation-cost': integer(100, [0, 30, 100, 200, 500], 'of each inference above it', { alias: 'generation' }),
    'heavier-side-cost': integer(100, [60, 100, 200], 'of an atom or a heavier side', { alias: 'heavier' }),
    'positive-cost': integer(100, [30, 60, 100, 200, 400], 'of a positive literal', { alias: 'positive' }),
    'goal-pattern-cost': integer(100, [10, 30, 60, 100], 'of a generalisation of a goal term', { alias: 'pattern' }),
    sharing: choice(['off', 'size', 'goal', 'support', 'all'], 'off', 'in which queues a repeated subterm is free', {
      idleWith: ['size', 'goal', 'support'].map((queue) => ({ sharing: [queue], [`${queue}-picks`]: [0] })),
    }),
  }),

  ...group('Further clause weights, in percent of a symbol', [NO_SATURATION, NO_WEIGHT_QUEUES], {
    'literal-cost': integer(0, [0, 200, 1000], 'of each further literal', { alias: 'literal' }),
    'diversity-cost': integer(0, [0, 50, 150], 'of the square of the number of different variables'),
    'assertion-cost': integer(0, [0, 50, 200, 600], 'of an assertion', {
      alias: 'assertion',
      idleWith: [NO_SPLITTING],
    }),
    'nonhorn-cost': integer(0, [0, 400, 1000], 'of each further positive literal', { alias: 'nonhorn' }),
    'nesting-cost': integer(0, [0, 100, 200, 500], 'of each level of the deepest term', { alias: 'nesting' }),
    'foreign-cost': integer(0, [0, 50, 100, 300], 'of a link of symbols that the goal lacks', { alias: 'foreign' }),
    'novel-cost': integer(0, [0, 100, 250], 'of a link of symbols that all input lacks', { alias: 'novel' }),
  }),
};

export type Key = keyof typeof SETTINGS;

export const KEYS = Object.keys(SETTINGS) as Key[];

/** A value for each setting. */
export type Strategy = { readonly [K in Key]: (typeof SETTINGS)[K]['default'] };

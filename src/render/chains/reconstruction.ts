/**
 * Turns a refutation by unit equations into a direct proof: a chain for each equation, and one for the goal. If a step
 * rewrites s = t to s' = t', then the chain of its conclusion goes from s' back to s, by the premise to t, and on to
 * t'.
 */

import { splitPrefix } from '../../check/formula/syntax';
import { Vocabulary } from '../../check/formula/vocabulary';
import { clauseIn, isConjecture, isEmptyClause } from '../../check/step';
import { mapArguments, type Term } from '../../check/terms';
import type { NumberedStep, ProofGraph } from '../graph';
import {
  type Chain,
  endOf,
  type Equation,
  joined,
  mapChain,
  mirrored,
  reversed,
  type Sides,
  withoutDetours,
} from './chain';
import {
  mapSides,
  type Replay,
  replayContradiction,
  replayRewriting,
  replayUnfolding,
  sidesOf,
  type UnitEquation,
} from './replay';
import { bounded, NoChain, sizeOf } from './size';

export interface DirectProof {
  /** The equations, each after those that its chain cites. */
  readonly equations: readonly Equation[];
  /** The disequation that the problem asserts. */
  readonly denial: Equation;
  /** A chain between the sides of an instance of the denial, in either direction. */
  readonly goal: Chain;
}

const REWRITING: readonly string[] = ['superposition', 'demodulation', 'unfold_definitions'];

/** The rules that only restate the problem. An equation that one of them concludes is shown as an axiom. */
const RESTATING: readonly string[] = [
  ...['input', 'definition', 'distinct_objects', 'negate_conjecture', 'simplify', 'expand_distinct'],
  ...['split_equivalence', 'fold_definitions', 'nnf', 'miniscope', 'skolemize', 'distribute', 'truth_removal'],
  ...['conjoin_conjectures', 'rectify'],
];

export function reconstruct(graph: ProofGraph): DirectProof {
  return new Reconstruction(graph).run();
}

/** `true` for an equation, `false` for a disequation, and `undefined` for anything else. */
export function polarityOf(step: NumberedStep): boolean | undefined {
  const { matrix } = splitPrefix(step.formula);
  const atom = matrix.kind === 'not' ? matrix.operand : matrix;
  return atom.kind === 'equation' && !isConjecture(step) ? atom === matrix : undefined;
}

class Reconstruction {
  private readonly steps: readonly NumberedStep[];
  private readonly vocabulary: Vocabulary;
  private readonly unitEquations = new Map<NumberedStep, UnitEquation>();
  /** What the constants of goal flattening stand for. */
  private readonly definitions = new Map<string, Term>();

  constructor({ steps, declarations }: ProofGraph) {
    this.steps = steps;
    this.vocabulary = new Vocabulary(declarations.map((each) => ({ ...each, kind: 'type' })));
  }

  run(): DirectProof {
    const last = this.steps.at(-1);
    const others = this.steps.slice(0, -1);
    const fits = (step: NumberedStep): boolean =>
      RESTATING.includes(step.rule) || (REWRITING.includes(step.rule) && polarityOf(step) !== undefined);
    if (!last || !isEmptyClause(last) || !others.every(fits)) throw new NoChain('It is not equational.');

    const cited = new Set(this.steps.flatMap(({ rule, parents }) => (RESTATING.includes(rule) ? [] : parents)));
    for (const step of others) if (cited.has(step) && polarityOf(step)) this.addEquation(step);
    return { ...this.refute(last), equations: [...this.unitEquations.values()].map(({ equation }) => equation) };
  }

  private addEquation(step: NumberedStep): void {
    const sides = this.read(step);
    if (step.fresh?.purpose === 'definition') this.definitions.set(sides[0].name, this.expand(sides[1]));
    const expanded = mapSides(sides, (side) => this.expand(side));
    let equation: Equation = { step, sides: expanded };
    if (REWRITING.includes(step.rule)) {
      const [left, right] = this.replay(step, sides);
      const premise = { start: left.start, links: [{ by: this.premise(step.parents[0]).equation, to: right.start }] };
      const proof = this.finish([reversed(left), premise, right]);
      // A lemma reads best as a way to simplify.
      const grows = sizeOf(expanded[0]) < sizeOf(expanded[1]);
      equation = grows ? { step, sides: mirrored(expanded), proof: reversed(proof) } : { ...equation, proof };
    }
    this.unitEquations.set(step, { sides, apart: this.read(step, 1), equation });
  }

  /** Goes back from the contradiction, since only there are the values of the goal's variables known. */
  private refute({ parents }: NumberedStep): Omit<DirectProof, 'equations'> {
    let step = parents.find((parent) => polarityOf(parent) === false);
    if (!step || parents.length > 2) throw new NoChain('The last step refutes no disequation.');
    const unit = parents.find((parent) => parent !== step);
    const middle = replayContradiction(this.read(step), unit && this.premise(unit));
    const [before, after]: Chain[][] = [[], []];
    for (let ends: Sides = [middle.start, endOf(middle)]; REWRITING.includes(step.rule); step = step.parents[0]) {
      const [left, right] = this.replay(step, ends);
      before.push(left);
      after.push(reversed(right));
      ends = [left.start, right.start];
    }
    if (polarityOf(step) !== false) throw new NoChain('The disequation does not come from one.');
    return {
      denial: { step, sides: mapSides(this.read(step), (side) => this.expand(side)) },
      goal: this.finish([...before.reverse(), middle, ...after]),
    };
  }

  private replay({ rule, parents }: NumberedStep, conclusion: Sides): Replay {
    if (parents.length < 2) throw new NoChain('A rewriting step has no equation.');
    const into = this.unitEquations.get(parents[0])?.sides ?? this.read(parents[0]);
    const units = parents.slice(1).map((parent) => this.premise(parent));
    return rule === 'unfold_definitions'
      ? replayUnfolding(conclusion, into, units)
      : replayRewriting(conclusion, into, units[0]);
  }

  /** Joins the parts and expands goal flattening's constants, which turns a link by a definition into a detour. */
  private finish(parts: readonly Chain[]): Chain {
    return withoutDetours(mapChain(joined(parts), (term) => this.expand(term)));
  }

  private expand(root: Term): Term {
    const visit = (term: Term): Term =>
      term.args.length === 0 ? (this.definitions.get(term.name) ?? term) : mapArguments(term, visit);
    return this.definitions.size === 0 ? root : bounded(visit(root));
  }

  private premise(step: NumberedStep): UnitEquation {
    const premise = this.unitEquations.get(step);
    if (!premise) throw new NoChain('A premise is not an equation.');
    return premise;
  }

  private read(step: NumberedStep, copy = 0): Sides {
    const { formula } = step;
    const { matrix } = splitPrefix(formula);
    const atom = matrix.kind === 'not' ? matrix.operand : matrix;
    const isReadable = atom.kind === 'equation' && sizeOf(atom.left) + sizeOf(atom.right) < Infinity;
    const clause = isReadable && clauseIn(formula, this.vocabulary, copy);
    if (!clause) throw new NoChain('A step is not an equation, or is too large.');
    return sidesOf(clause);
  }
}

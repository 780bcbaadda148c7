/** An equational proof as axioms, lemmas and a goal, in the manner of Waldmeister and of Smallbone's Twee. */

import { equal, mapVariables, type Term } from '../../check/terms';
import type { NumberedStep, ProofGraph } from '../graph';
import type { Operators } from '../operators';
import { wrap } from '../wrap';
import { type Writer, writerFor } from '../writer';
import { Attribution } from './attribution';
import { type Chain, endOf, type Equation, equationUse, matchSides, reversed, type Sides } from './chain';
import { chooseLemmas } from './lemmas';
import { reconstruct } from './reconstruction';
import { NoChain } from './size';

/** The label by which links cite each equation. */
type Citations = ReadonlyMap<Equation, string>;

/** The paragraphs of the proof, or nothing if it has no chains. Every link is verified as it is written. */
export function chainParagraphs(graph: ProofGraph, operators: Operators): string[][] | undefined {
  try {
    return paragraphs(graph, operators);
  } catch (error) {
    if (error instanceof NoChain) return undefined;
    throw error;
  }
}

function paragraphs(graph: ProofGraph, operators: Operators): string[][] {
  const proof = reconstruct(graph);
  const { axioms, lemmas, goal } = chooseLemmas(proof);
  const attribution = new Attribution(graph);
  const citations: Citations = new Map([
    ...axioms.map((axiom, i) => [axiom, `axiom ${i + 1} (${attribution.ofAxiom(axiom.step)})`] as const),
    ...[...lemmas.keys()].map((lemma, i) => [lemma, `lemma ${axioms.length + i + 1}`] as const),
  ]);
  const heading = (equation: Equation, notation: Writer): string[] => {
    const label = `${citations.get(equation)}: `.replace(/^./, (initial) => initial.toUpperCase());
    return wrap(label, statement(equation.sides, 'forall', notation), 6);
  };
  const clauses = [...axioms, proof.denial].map(({ step }) => step);
  return [
    attribution.formulas(clauses, operators),
    axioms.flatMap((axiom) => heading(axiom, writerFor(operators, isInputClause(axiom.step)))),
    ...[...lemmas].map(([lemma, chain]) => {
      if (!equal(chain.start, lemma.sides[0]) || !equal(endOf(chain), lemma.sides[1])) {
        throw new NoChain('A chain does not join the sides of its lemma.');
      }
      const notation = writerFor(operators);
      return [...heading(lemma, notation), ...chainLines(chain, citations, notation)];
    }),
    goalLines(attribution.ofGoal(proof.denial.step), proof.denial.sides, goal, citations, writerFor(operators)),
  ];
}

/** Only then do the user's names for the variables read as variables without their quantifiers. */
function isInputClause({ input, language }: NumberedStep): boolean {
  return input !== undefined && language === 'cnf';
}

/** The variables of a disequation are existential in the goal, and the ends of the chain give their values. */
function goalLines(source: string, sides: Sides, proof: Chain, citations: Citations, notation: Writer): string[] {
  for (const chain of [proof, reversed(proof)]) {
    const values = matchSides(sides, [chain.start, endOf(chain)]);
    if (!values) continue;
    return [
      ...wrap(`Goal (${source}): `, statement(sides, 'exists', notation), 6),
      ...variablesIn(sides).flatMap((variable) =>
        wrap(`  Take ${notation.write(variable)} := `, notation.write(values.get(variable.name) ?? variable), 6),
      ),
      ...(chain.links.length > 0 ? chainLines(chain, citations, notation) : ['  Both sides are the same term.']),
    ];
  }
  throw new NoChain('A chain does not join the sides of the goal.');
}

/** Universal quantifiers are left out unless they show a sort. */
function statement(sides: Sides, kind: 'forall' | 'exists', notation: Writer): string {
  const variables = variablesIn(sides);
  const isImplicit = kind === 'forall' && variables.every(({ sort }) => sort === '$i');
  const binder = isImplicit ? '' : notation.binder(kind, variables);
  return binder + notation.write({ kind: 'equation', left: sides[0], right: sides[1] });
}

function chainLines(chain: Chain, citations: Citations, notation: Writer): string[] {
  const termLines = (term: Term): string[] => wrap('    ', notation.write(term), 6);
  return [
    ...termLines(chain.start),
    ...chain.links.flatMap(({ by, to }, i) => [
      `  = { by ${citations.get(by)}${equationUse(chain, i).backward ? ', right to left' : ''} }`,
      ...termLines(to),
    ]),
  ];
}

function variablesIn(sides: Sides): Term[] {
  const variables = new Map<string, Term>();
  for (const side of sides) {
    mapVariables(side, (variable) => {
      variables.set(variable.name, variable);
      return variable;
    });
  }
  return [...variables.values()];
}

/**
 * The answer to a question `?[X, …]: F`, read off a finished proof by Green's method. Each clause of the denied question
 * carries the tuple of its variables, and each step passes on the tuples of its premises, instantiated as they are.
 * The empty clause ends up with tuples of which at least one satisfies F.
 */

import { formatTerm } from '../tptp/printer';
import type { Formula, Term } from '../tptp/syntax';
import { calculated } from './calculation';
import type { Derivation, ProofStep } from './derivation';
import { argumentsOf, Instantiator, type Literal, literalsOf, mapVariables } from './instances';
import { filled, placeholder } from './placeholders';
import { type Sorting, sorting } from './sorting';

/** An answer with more alternatives than this is no use, and their number can double with every step. */
const MOST_ALTERNATIVES = 1000;

/** These keep the names of the variables: the steps between a denied question and its clauses, and one of arithmetic. */
const NAME_KEEPING_RULES: readonly string[] = [
  'fold_definitions',
  'nnf',
  'miniscope',
  'rectify',
  'skolemize',
  'distribute',
  'normalisation',
];

interface Carrier extends Pick<ProofStep, 'name' | 'formula'> {
  /** Its answer tuples, each as an application of a nameless symbol, and the instances of components behind it. */
  readonly tuples: readonly Term[];
}

/** The definition `s <=> ![X, …]: C` of a component. */
interface Component {
  readonly name: string;
  readonly proposition: string;
  readonly variables: readonly string[];
  readonly formula: Formula;
}

/** Alternatives, each with a term for every variable of the question. A variable in them stands for anything. */
export type AnswerTuples = readonly (readonly Term[])[];

/** `denial` names the input that denies the question, if the derivation does not start from the question itself. */
export function answersIn(
  { declarations, steps }: Derivation,
  denial?: string,
  userTerm: (term: Term) => Term = (term) => term,
): AnswerTuples | undefined {
  // Only a translation has arithmetic. Elsewhere a numeral is a constant like any other.
  const sortOf = sorting(declarations, denial !== undefined);
  const carriers = new Map<string, Carrier>();
  let tuples: readonly Term[] | undefined = [];
  for (const step of steps) {
    const parents = step.parents.map((name) => carriers.get(name) as Carrier);
    const isDenial = denial === undefined ? step.rule === 'negate_conjecture' : step.input?.name === denial;
    tuples = isDenial ? askedFor(step.formula) : tuplesOf(step, parents, sortOf);
    if (!tuples || tuples.length > MOST_ALTERNATIVES) return undefined;
    carriers.set(step.name, { name: step.name, formula: step.formula, tuples });
  }
  const answers = filled(
    tuples.filter(({ name }) => name === ''),
    tuples,
    MOST_ALTERNATIVES,
  );
  if (!answers?.length) return undefined;
  const alternatives = merged(denial === undefined ? answers : answers.map((each) => calculated(each, sortOf)));
  return tidied(alternatives.map((tuple) => argumentsOf(tuple).map(userTerm)));
}

function askedFor(denial: Formula): Term[] {
  const args: Term[] = [];
  for (let part = denial.kind === 'not' ? denial.operand : denial; part.kind === 'exists'; part = part.body) {
    for (const { name } of part.variables) args.push({ kind: 'variable', name });
  }
  return denial.kind === 'not' && args.length > 0 ? [{ kind: 'application', name: '', args }] : [];
}

function tuplesOf(step: ProofStep, parents: readonly Carrier[], sortOf: Sorting): readonly Term[] | undefined {
  if (step.rule === 'split_component') {
    const { name, variables, formula } = componentOf(parents[0]);
    const args = variables.map((each): Term => ({ kind: 'variable', name: each }));
    return args.length === 0
      ? []
      : passOn(step, [{ name, formula, tuples: [{ kind: 'application', name, args }] }], sortOf);
  }
  if (parents.every(({ tuples }) => tuples.length === 0)) return [];
  if (NAME_KEEPING_RULES.includes(step.rule)) return parents[0].tuples;
  if (step.rule === 'unit_propagation') return withoutRepeats(parents.flatMap(({ tuples }) => tuples));
  if (step.rule === 'split_clause') return passOn(step, [parents[0]], sortOf, parents.slice(1).map(componentOf));
  return passOn(step, parents, sortOf);
}

function componentOf({ name, formula: definition }: Carrier): Component {
  const { left, right: formula } = definition as Extract<Formula, { kind: 'binary' }>;
  const variables = formula.kind === 'forall' ? formula.variables.map((each) => each.name) : [];
  return { name, proposition: literalsOf(left)[0].atom.name, variables, formula };
}

/** A proposition in the conclusion that names one of the `components` stands for its literals too. */
function passOn(
  step: ProofStep,
  parents: readonly Carrier[],
  sortOf: Sorting,
  components: readonly Component[] = [],
): Term[] | undefined {
  // The conclusion's variables are held fixed, and the premises' are told apart by a suffix.
  const variableSorts = new Map<string, string>();
  const fixed = (name: string): Term => ({ kind: 'distinct', name });
  const ofParent =
    (i: number) =>
    (name: string): Term => ({ kind: 'variable', name: `${name}.${i}` });
  function read(formula: Formula, rename: (name: string) => Term): Literal[] {
    if (formula.kind === 'forall')
      for (const { name, sort } of formula.variables) variableSorts.set(rename(name).name, sort);
    return literalsOf(formula).map(({ positive, atom }) => ({ positive, atom: mapVariables(atom, rename) }));
  }
  function unfolded({ positive, atom }: Literal): Literal[] {
    const component = components.find(({ proposition }) => proposition === atom.name);
    if (component === undefined) return [];
    const { name, variables, formula } = component;
    if (variables.length === 0) return literalsOf(formula, positive);
    return positive ? read(formula, (each) => placeholder(name, variables.indexOf(each))) : [];
  }

  const instantiator = new Instantiator((term) => sortOf(term, variableSorts));
  const [main, ...sides] = parents.map((parent, i) => read(parent.formula, ofParent(i)));
  const conclusion = read(step.formula, fixed).flatMap((literal) => [literal, ...unfolded(literal)]);
  const isEntailed =
    sides.length > 1
      ? instantiator.entailByUnits(conclusion, main, sides.flat())
      : instantiator.entail(conclusion, main, sides.at(0));
  if (!isEntailed) return undefined;
  return withoutRepeats(
    parents.flatMap(({ tuples }, i) =>
      tuples.map((each) => released(instantiator.apply(mapVariables(each, ofParent(i))))),
    ),
  );
}

function withoutRepeats(tuples: readonly Term[]): Term[] {
  return [...new Map(tuples.map((tuple) => [formatTerm(tuple), tuple])).values()];
}

/** Turns the fixed variables of a conclusion back into variables. */
function released(term: Term): Term {
  if (term.kind === 'application') return { ...term, args: term.args.map(released) };
  return /^[A-Z]/.test(term.name) ? { kind: 'variable', name: term.name } : term;
}

/** Any instance of an answer is an answer, and one with fewer alternatives is better. */
function merged(tuples: readonly Term[]): Term[] {
  const instantiator = new Instantiator(() => '');
  const kept: Term[] = [];
  for (const tuple of tuples) if (!kept.some((other) => instantiator.unifies(other, tuple))) kept.push(tuple);
  return kept.map((tuple) => instantiator.apply(tuple));
}

/** With the variables named X0, X1, … in order of appearance. */
export function tidied(tuples: AnswerTuples): AnswerTuples {
  const names = new Map<string, string>();
  function tidy(name: string): Term {
    if (!names.has(name)) names.set(name, `X${names.size}`);
    return { kind: 'variable', name: names.get(name) as string };
  }
  return tuples.map((tuple) => tuple.map((term) => mapVariables(term, tidy)));
}

export function formatAnswer(tuples: AnswerTuples): string[][] {
  return tuples.map((tuple) => tuple.map(formatTerm));
}

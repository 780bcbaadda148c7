/**
 * Classes divide a kind of problem further, by features of the clauses. A schedule may have slices for a class, and
 * otherwise those for its kind are used. These divisions are the ones that gained in cross-validation.
 */
import type { InputClause, Problem } from '../../preprocess/problem';
import { symbolOccurrences } from '../../term/flat';
import { type Task, TranslatedProblem } from '../translated';
import { clausesOf, kindOf, KINDS, type ProblemKind } from './kinds';

type Test = (problem: Problem, task: Task) => boolean;

const isTyped: Test = (_, task) => task instanceof TranslatedProblem;
const isHorn: Test = ({ clauses }) =>
  clauses.every(({ literals }) => literals.filter((each) => each.positive).length < 2);
const isSmall: Test = ({ clauses }) => clauses.length < 30;

/** A problem is in the first class of its kind that fits. If none does, the kind is its class. */
const TESTS = {
  'units/few-axioms': ({ clauses }) => clauses.length < 8,
  'units/few-symbols': (problem) => symbolsIn(problem).length < 10,
  'large/typed': isTyped,
  'large/ground': (problem) =>
    hasNoFunctions(problem) || 2 * problem.clauses.filter(isGround).length > problem.clauses.length,
  'predicates/horn': isHorn,
  'predicates/function-free': hasNoFunctions,
  'equality/typed': isTyped,
  'equality/horn': isHorn,
  'equality/small': isSmall,
  'arithmetic/small': isSmall,
} satisfies Record<`${ProblemKind}/${string}`, Test>;

type Subclass = keyof typeof TESTS;
export type ProblemClass = ProblemKind | Subclass;

const SUBCLASSES = Object.keys(TESTS) as Subclass[];
export const CLASSES: readonly ProblemClass[] = [...KINDS, ...SUBCLASSES];

export function classOf(task: Task): ProblemClass {
  const kind = kindOf(task);
  return SUBCLASSES.find((each) => kindOfClass(each) === kind && TESTS[each](clausesOf(task), task)) ?? kind;
}

export function kindOfClass(name: ProblemClass): ProblemKind {
  return name.split('/')[0] as ProblemKind;
}

function symbolsIn({ signature, clauses }: Problem): number[] {
  const occurrences = symbolOccurrences(signature, clauses);
  return [...occurrences.keys()].filter((symbol) => occurrences[symbol] > 0);
}

function hasNoFunctions(problem: Problem): boolean {
  const { signature } = problem;
  return symbolsIn(problem).every((symbol) => signature.isPredicate(symbol) || signature.arity(symbol) === 0);
}

function isGround({ literals }: InputClause): boolean {
  return literals.every(({ atom }) => atom.every((code) => code >= 0));
}

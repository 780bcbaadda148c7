/** A problem's question `?[X, …]: F` in first-order logic, and the problems that ask for more of its answers. */

import { isDivision, NUMBER_SORTS, type Operation } from '../arithmetic/operations';
import { clausify } from '../preprocess/clausify';
import type { Problem } from '../preprocess/problem';
import type { AnswerTuples } from '../proof/answers';
import { ANSWER_PREDICATE } from '../term/signature';
import { isNumeralName } from '../tptp/numerals';
import { isConjecture } from '../tptp/roles';
import type { AnnotatedFormula, BoundVariable, Formula, Statement, Term } from '../tptp/syntax';
import type { Translation } from '../translation/translator';
import { type Task, TranslatedProblem, type TypeSettings } from './translated';

export interface Question {
  readonly variables: readonly BoundVariable[];
  /** Whether a saturation of its clauses gives a model of the user's problem. */
  readonly isFaithful: boolean;
  /** Whether every ground term of a number sort has the value of a known numeral. */
  readonly hasOnlyNumerals: boolean;
  /** A term of the clauses in the user's symbols. */
  readonly userTerm: (term: Term) => Term;
  /** The axioms, and `F => answer(X, …)`. */
  withAnswerLiterals(): Problem;
  /** The problem that asks for an answer that is no instance of these tuples of numerals and variables. */
  without(tuples: readonly (readonly Term[])[]): Task;
}

export function questionIn(task: Task, settings: TypeSettings): Question {
  const translation = task instanceof TranslatedProblem ? task.clausesFor(settings).translation : undefined;
  const { statements } = translation ?? (task as Problem);
  const [asking, { variables, body }] = askedIn(statements, translation);
  return {
    variables,
    isFaithful: translation?.gap === undefined,
    hasOnlyNumerals: !hasOtherNumbers(task instanceof TranslatedProblem ? task.clausesFor(settings).problem : task),
    userTerm: translation?.userTerm ?? ((term) => term),
    withAnswerLiterals() {
      const args = variables.map(({ name }): Term => ({ kind: 'variable', name }));
      const answer: Formula = { kind: 'atom', name: ANSWER_PREDICATE, args };
      const implication: Formula = { kind: 'binary', connective: '=>', left: body, right: answer };
      const argumentSorts = variables.map(({ sort }) => sort);
      const { name, file, offset } = asking;
      return clausify(
        [
          { kind: 'type', name, file, offset, symbol: ANSWER_PREDICATE, argumentSorts, resultSort: '$o' },
          ...statements.filter((each) => each !== asking),
          { ...asking, role: 'negated_conjecture', formula: { kind: 'forall', variables, body: implication } },
        ],
        { reservedNames: translation?.reservedNames, unfolds: false },
      );
    },
    without: (tuples) =>
      (task as TranslatedProblem).revised((translated) => {
        const [denial, asked] = askedIn(translated.statements, translated);
        const operands = [asked.body, ...tuples.map((tuple) => differsFrom(asked.variables, tuple))];
        const operand: Formula = { kind: 'exists', variables: asked.variables, body: { kind: 'and', operands } };
        return translated.statements.map((each) =>
          each === denial ? { ...denial, formula: { kind: 'not', operand } } : each,
        );
      }),
  };
}

export function isAboutNumbers({ variables }: Question): boolean {
  return variables.every(({ sort }) => NUMBER_SORTS.includes(sort));
}

/** Whether the answer is one tuple of numerals and different variables, so that a formula can rule it out. */
export function canBeExcluded(tuples: AnswerTuples): boolean {
  const others = tuples[0].filter(({ name }) => !isNumeralName(name));
  const variables = new Set(others.flatMap(({ kind, name }) => (kind === 'variable' ? name : [])));
  return tuples.length === 1 && variables.size === others.length;
}

/** Whether a term can be a number without being a numeral. A quotient can, by division by zero. */
function hasOtherNumbers({ signature }: Problem): boolean {
  return signature.symbols.some(
    ({ name, sort, isArithmetic }) =>
      NUMBER_SORTS.includes(signature.sorts[sort]) && (!isArithmetic || isDivision(name as Operation)),
  );
}

/** A translation has the question's denial in its place. Of two variables with one name, the inner one is what counts. */
function askedIn(
  statements: readonly Statement[],
  translation: Translation | undefined,
): [AnnotatedFormula, { variables: BoundVariable[]; body: Formula }] {
  const formulas = statements.filter((each) => each.kind === 'formula');
  const asking = formulas.find((each) => (translation ? each.name === translation.question : isConjecture(each)));
  let { formula: body } = asking as AnnotatedFormula;
  if (translation && body.kind === 'not') body = body.operand;
  const variables: BoundVariable[] = [];
  for (; body.kind === 'exists'; body = body.body) variables.push(...body.variables);
  return [asking as AnnotatedFormula, { variables, body }];
}

function differsFrom(variables: readonly BoundVariable[], numerals: readonly Term[]): Formula {
  const operands = variables.flatMap(({ name, sort }, i): Formula | [] => {
    if (numerals[i].kind === 'variable') return [];
    const right: Term = { kind: 'application', name: numerals[i].name, args: [], arithmetic: [sort] };
    return { kind: 'not', operand: { kind: 'equation', left: { kind: 'variable', name }, right } };
  });
  return { kind: 'or', operands };
}

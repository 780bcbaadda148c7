/** Proofs, models and answers as typed data, in which every name is plain text. */
import type { AnswerTuples } from '../proof/answers';
import type { Derivation } from '../proof/derivation';
import type { Evidence } from '../strategy/answer';
import { isObjectName } from '../tptp/names';
import { formatFormula, plainName } from '../tptp/printer';
import type * as Syntax from '../tptp/syntax';
import type { Answer, EvidenceData, Formula, ProofStep, Term } from './api';

/** Data takes many times the memory of its text. Evidence of more characters than this comes as text alone. */
const LONGEST_TEXT = 2 ** 20;
/** Deeper data would overflow the caller's stack, even in `JSON.stringify`. */
const GREATEST_DEPTH = 500;

const NUMERAL = /^([-+]?\d|\$to_real\()/;
/** A formula of a richer logic stands in a derivation as a proposition whose name is its text, and so is none of these. */
const SYMBOL = /^(\w+|'([^'\\]|\\.)+')$/;

class TooDeep extends Error {}

export function dataOf(evidence: Evidence, characters: number): EvidenceData {
  if (characters > LONGEST_TEXT) return {};
  const { exactDerivation } = evidence;
  return {
    steps: exactDerivation && unlessTooDeep(() => stepsOf(exactDerivation())),
    structure: evidence.structure?.(),
  };
}

export function answerData(tuples: AnswerTuples): Answer | undefined {
  return unlessTooDeep(() => tuples.map((tuple) => tuple.map((term) => termOf(term, 0))));
}

function unlessTooDeep<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof TooDeep) return undefined;
    throw error;
  }
}

function stepsOf({ steps }: Derivation): ProofStep[] {
  return Array.from(steps, ({ name, role, rule, parents, input, formula }) => ({
    name: plainName(name),
    role,
    rule,
    parents: parents.map(plainName),
    source: input ? { file: input.file, name: plainName(input.name) } : null,
    text: formatFormula(formula),
    formula:
      formula.kind === 'atom' && formula.args.length === 0 && !SYMBOL.test(formula.name) ? null : formulaOf(formula, 0),
  }));
}

function formulaOf(formula: Syntax.Formula, depth: number): Formula {
  if (depth > GREATEST_DEPTH) throw new TooDeep();
  const part = (each: Syntax.Formula): Formula => formulaOf(each, depth + 1);
  switch (formula.kind) {
    case 'truth':
      return { kind: 'truth', value: formula.value };
    case 'atom':
      return { kind: 'atom', ...applied(formula, depth) };
    case 'equation':
      return { kind: 'equation', left: termOf(formula.left, depth + 1), right: termOf(formula.right, depth + 1) };
    case 'not':
      return { kind: 'not', operand: part(formula.operand) };
    case 'and':
    case 'or':
      return { kind: formula.kind, operands: formula.operands.map(part) };
    case 'binary':
      return { kind: 'binary', connective: formula.connective, left: part(formula.left), right: part(formula.right) };
    default: {
      const variables = formula.variables.map(({ name, sort }) => ({ name, sort: plainName(sort) }));
      return { kind: formula.kind, variables, body: part(formula.body) };
    }
  }
}

function termOf(term: Syntax.Term, depth: number): Term {
  if (depth > GREATEST_DEPTH) throw new TooDeep();
  const { name } = term;
  if (term.kind === 'variable') return { kind: 'variable', name };
  if (isObjectName(name)) return { kind: 'object', name: plainName(name) };
  if (NUMERAL.test(name)) return { kind: 'number', name };
  return { kind: 'application', ...applied({ name, args: 'args' in term ? term.args : [] }, depth) };
}

function applied(
  { name, args }: Pick<Syntax.Application, 'name' | 'args'>,
  depth: number,
): { name: string; args: Term[]; interpreted?: true } {
  const terms = args.map((arg) => termOf(arg, depth + 1));
  return name.startsWith('$') ? { name, args: terms, interpreted: true } : { name: plainName(name), args: terms };
}

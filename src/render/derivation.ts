/** A TSTP refutation as a graph of numbered steps. */

import { subformulas, termsOf } from '../check/formula/syntax';
import { isConjecture } from '../check/step';
import { parseStatements, PROOF_SYNTAX } from '../tptp/parser';
import { printable } from '../tptp/printer';
import type { AnnotatedFormula, Application, Formula, GeneralTerm, TypeDeclaration } from '../tptp/syntax';

export interface Step {
  /** Counts from 1. */
  readonly number: number;
  readonly statement: AnnotatedFormula;
  /** `input` for a formula of the problem. */
  readonly rule: string;
  readonly parents: readonly Step[];
  /** What the problem calls an input, which need not be the name of its step. */
  readonly name: string;
  /** The fresh symbols that the step introduces, and what for: `skolem`, `definition`, `splitting` or `tell_apart`. */
  readonly fresh?: { readonly purpose: string; readonly symbols: readonly string[] };
}

export interface Derivation {
  readonly declarations: readonly TypeDeclaration[];
  /** Parents first. */
  readonly steps: readonly Step[];
}

export function readDerivation(tstp: string): Derivation {
  const declarations: TypeDeclaration[] = [];
  const steps: Step[] = [];
  const byName = new Map<string, Step>();
  for (const statement of parseStatements({ path: 'proof', text: tstp }, PROOF_SYNTAX)) {
    if (statement.kind === 'type') {
      declarations.push(statement);
    } else {
      const step = readStep(statement, steps.length + 1, byName);
      steps.push(step);
      byName.set(statement.name, step);
    }
  }
  return { declarations, steps };
}

/** The reader holds formulas to printable ASCII, but not annotations. */
function readStep(statement: AnnotatedFormula, number: number, earlier: ReadonlyMap<string, Step>): Step {
  const { source, name } = statement;
  if (source?.name !== 'inference' && source?.name !== 'introduced') {
    const original = source?.name === 'file' ? source.args.at(1)?.name : undefined;
    return { number, statement, rule: 'input', parents: [], name: printable(original ?? name) };
  }
  const [rule, notes, references] = [0, 1, 2].map((i) => source.args.at(i));
  const parents = (references?.args ?? []).map((reference) => {
    const parent = earlier.get(reference.name);
    if (!parent) throw new Error(`The parent ${reference.name} of ${name} is not an earlier step of the proof.`);
    return parent;
  });
  // What an introduced formula is in particular, as a definition for splitting, stands among its notes.
  const purpose = notes?.args.find((note) => note.name === 'purpose')?.args.at(0)?.name;
  const particular = rule?.name === 'tautology' ? notes?.args.at(0) : rule;
  const fresh = readFresh(notes, purpose);
  return { number, statement, rule: printable(particular?.name ?? source.name), parents, name, fresh };
}

function readFresh(notes: GeneralTerm | undefined, purpose: string | undefined): Step['fresh'] {
  const note = notes?.args.find(({ name, args }) => name === 'new_symbols' && args.length === 2);
  const symbols = note?.args[1].args.map(({ name }) => printable(name)) ?? [];
  return note && { purpose: purpose ?? note.args[0].name, symbols };
}

/** Whether the step is the problem's conjecture, or the negation of one. */
export function isGoal({ statement }: Step): boolean {
  return isConjecture(statement) || statement.role === 'negated_conjecture';
}

/** Every occurrence of a predicate or a function. Formulas may be deeper than the call stack. */
export function* applicationsIn({ steps }: Derivation): Generator<Application | Extract<Formula, { kind: 'atom' }>> {
  const formulas = steps.map(({ statement }) => statement.formula);
  for (let formula = formulas.pop(); formula; formula = formulas.pop()) {
    for (const part of subformulas(formula)) formulas.push(part);
    if (formula.kind === 'atom') yield formula;
    const terms = [...termsOf(formula)];
    for (let term = terms.pop(); term; term = terms.pop()) {
      if (term.kind !== 'application') continue;
      yield term;
      for (const arg of term.args) terms.push(arg);
    }
  }
}

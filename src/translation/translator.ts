/** From a typed problem to first-order statements, and from what a search finds about those back to the problem. */

import type { UserSymbols } from '../preprocess/problem';
import type { Derivation } from '../proof/derivation';
import type { ModelDescription } from '../proof/model';
import type { Vocabulary } from '../proof/to-structure';
import { asksQuestion, isConjecture } from '../tptp/roles';
import type { Statement, Term } from '../tptp/syntax';
import type { TypedProblem } from '../typed/problem';
import { BOOLEAN } from '../typed/syntax';
import { stepsBehind, wholeDerivation } from './derivation';
import { Encoder } from './encoder';
import { originalModel } from './model';
import { Monomorphiser } from './monomorphiser';
import { prepare, type PreparedProblem } from './prepare';
import { originalTerm, userSymbolsOf } from './renaming';
import { boundTypes } from './type-quantifiers';
import { vocabularyOf } from './vocabulary';
import type { Origin, Writer } from './writer';

/** If the statements are unsatisfiable, so is the problem with its conjectures denied. */
export interface Translation extends Pick<Writer, 'gap' | 'hasFiniteModels' | 'hasNumericModels'> {
  readonly statements: readonly Statement[];
  /** Names that no further symbol may have. */
  readonly reservedNames: ReadonlySet<string>;
  /** The sort of the Booleans as terms, if there is one. */
  readonly booleanSort?: string;
  /** The name of the statement that denies a question, if its answers can be read off a proof. */
  readonly question?: string;
  /** The names of the user's formulas from which some of the statements come, and whether the conjectures are among them. */
  sourcesOf(names: readonly string[]): { names: string[]; usesConjecture: boolean };
  derivation(derive: () => Derivation, isForPeople: boolean): Derivation;
  model(description: ModelDescription): ModelDescription;
  vocabulary(): Vocabulary;
  /** A first-order term in the user's symbols. */
  readonly userTerm: (term: Term) => Term;
  readonly userSymbols: UserSymbols;
}

export class Translator {
  readonly hasConjecture: boolean;
  /** If not, there is only one translation, and it is that by instances. */
  readonly isPolymorphic: boolean;
  /** Whether it is a question about types. Only as terms can those be part of an answer. */
  readonly asksForTypes: boolean;
  private readonly prepared: PreparedProblem;

  constructor(readonly problem: TypedProblem) {
    this.prepared = prepare(problem);
    this.hasConjecture = this.prepared.denial !== undefined;
    this.isPolymorphic = this.prepared.isPolymorphic;
    const { denial } = this.prepared;
    this.asksForTypes = asksQuestion(problem.formulas) && denial !== undefined && boundTypes(denial.formula).length > 0;
  }

  /** With at most so many instances of the polymorphic formulas. */
  byInstances(most: number): Translation {
    return this.translationBy(new Monomorphiser(this.prepared, most));
  }

  byTerms(): Translation {
    return this.translationBy(new Encoder(this.prepared));
  }

  private translationBy(writer: Writer): Translation {
    const { statements, gap, hasFiniteModels, hasNumericModels, origins, types } = writer;
    return {
      statements,
      gap,
      hasFiniteModels,
      hasNumericModels,
      reservedNames: writer.names.taken,
      booleanSort: [...types].find(([, type]) => type === BOOLEAN)?.[0],
      question: this.questionIn(writer),
      sourcesOf(names) {
        const inputs = stepsBehind(
          writer,
          names.map((name) => origins.get(name) as Origin),
        ).flatMap(({ input }) => input ?? []);
        return { names: [...new Set(inputs.map(({ name }) => name))], usesConjecture: inputs.some(isConjecture) };
      },
      derivation: (derive, isForPeople) => wholeDerivation(writer, derive, isForPeople),
      userTerm: (term) => originalTerm(writer, term),
      userSymbols: userSymbolsOf(writer),
      model: (description) => originalModel(writer, description),
      vocabulary: () => vocabularyOf(writer),
    };
  }

  private questionIn({ origins }: Writer): string | undefined {
    if (!asksQuestion(this.problem.formulas)) return undefined;
    return [...origins.values()].find(({ parent }) => parent === this.prepared.denial)?.statement.name;
  }
}

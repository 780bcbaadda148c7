/**
 * A problem in a richer logic. Each strategy searches in a first-order translation of it, and its answer is restated.
 * Only types are imported from `translation/`, so that a first-order problem loads none of that code.
 */

import { clausify, type ClausifyOptions } from '../preprocess/clausify';
import type { Problem } from '../preprocess/problem';
import { answersIn } from '../proof/answers';
import type { Derivation } from '../proof/derivation';
import { modelLines } from '../proof/model';
import type { Structure } from '../proof/structure';
import { tstpLines } from '../proof/tstp';
import type { Strategy } from '../settings/table';
import { NUMBERS_COMMENT } from '../tptp/printer';
import type { Statement } from '../tptp/syntax';
import type { Translation, Translator } from '../translation/translator';
import type { Evidence } from './answer';
import type { PartialAnswer } from './szs';

/** What a strategy is given. */
export type Task = Problem | TranslatedProblem;

export type TaskOptions = Pick<Problem, 'hints'> & ClausifyOptions;

export interface TranslatedClauses {
  readonly translation: Translation;
  readonly problem: Problem;
}

export type TypeSettings = Pick<Strategy, 'types' | 'type-instances'>;

export class TranslatedProblem {
  private readonly made = new Map<number, TranslatedClauses>();

  constructor(
    readonly translator: Translator,
    private readonly options: TaskOptions = {},
    private readonly statementsOf = (translation: Translation): readonly Statement[] => translation.statements,
  ) {}

  /** The problem with other statements in place of those of each translation. Only its status and answers are of use. */
  revised(statementsOf: (translation: Translation) => readonly Statement[]): TranslatedProblem {
    return new TranslatedProblem(this.translator, this.options, statementsOf);
  }

  /** Strategies with the same key search in the same clauses. */
  keyOf(settings: TypeSettings): number {
    if (!this.translator.isPolymorphic) return 0;
    return settings.types === 'terms' || this.translator.asksForTypes ? Infinity : settings['type-instances'];
  }

  clausesFor(settings: TypeSettings): TranslatedClauses {
    const key = this.keyOf(settings);
    const known = this.made.get(key);
    if (known) return known;
    const translation = key === Infinity ? this.translator.byTerms() : this.translator.byInstances(key);
    const { userSymbols } = translation;
    const { hints, unfolds } = this.options;
    const reservedNames = [...translation.reservedNames, ...(this.options.reservedNames ?? [])];
    const clauses = { ...clausify(this.statementsOf(translation), { reservedNames, unfolds }), hints, userSymbols };
    const booleanSort =
      translation.booleanSort === undefined ? undefined : clauses.signature.sorts.indexOf(translation.booleanSort);
    const made = { translation, problem: { ...clauses, booleanSort, isQuestion: translation.question !== undefined } };
    this.made.set(key, made);
    return made;
  }

  /** What an answer about a translation says about the problem. */
  restated(answer: PartialAnswer, translation: Translation): PartialAnswer {
    const { status, evidence } = answer;
    if (evidence === undefined) return answer;
    if (status === 'Unsatisfiable') return this.refutation(answer, evidence, translation);
    const satisfiable = this.translator.hasConjecture ? 'CounterSatisfiable' : 'Satisfiable';
    const { model } = evidence;
    if (model) {
      const isInfinite = translation.hasNumericModels;
      const lines: Evidence['lines'] = function* (format) {
        if (isInfinite) yield NUMBERS_COMMENT;
        yield* modelLines(translation.model(model(format, true)));
      };
      const structure = (): Structure => evidence.structure?.(translation.vocabulary()) as Structure;
      return { status: satisfiable, evidence: { kind: 'model', lines, structure, isInfinite } };
    }
    if (translation.gap === undefined) return { status: satisfiable, evidence };
    return {
      status: 'GaveUp',
      comments: [`No inference is left, but the saturation is no model: ${translation.gap}.`],
    };
  }

  private refutation(answer: PartialAnswer, evidence: Evidence, translation: Translation): PartialAnswer {
    const { hasConjecture, problem } = this.translator;
    const derive = evidence.derivation as () => Derivation;
    const { names, usesConjecture } = translation.sourcesOf(answer.usedAxioms ?? []);
    const { question, userTerm } = translation;
    const { coreNames } = problem;
    return {
      status: hasConjecture ? 'Theorem' : 'Unsatisfiable',
      usedAxioms: names,
      ...(coreNames && { unsatCore: names.flatMap((name) => coreNames.get(name) ?? []) }),
      comments:
        hasConjecture && !usesConjecture
          ? ['The axioms are contradictory: the proof does not use the conjecture.']
          : [],
      evidence: {
        kind: 'proof',
        lines: () => tstpLines(translation.derivation(derive, false)),
        derivation: () => translation.derivation(derive, true),
        exactDerivation: () => translation.derivation(derive, false),
        answers: question === undefined ? undefined : () => answersIn(derive(), question, userTerm),
      },
    };
  }
}

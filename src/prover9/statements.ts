/** From the entries of lists to named formulas. */
import type { UserNotation } from '../tptp/notation';
import { symbolNamed } from '../tptp/printer';
import type { AnnotatedFormula, Formula, SourceFile, Term } from '../tptp/syntax';
import { splitAttributes } from './attributes';
import { syntaxFault } from './faults';
import { FormulaReader, type Vocabulary } from './formulas';
import { DISTINCT_NUMERALS } from './numerals';
import type { Entry, Outline } from './outline';
import { Symbols } from './symbols';
import { elementsOf, is, QUANTIFIED, type Tree, unquoted } from './tree';
import { isVariableName, VariableNames } from './variables';

export class StatementReader {
  readonly notation: UserNotation;
  readonly symbols: Symbols;
  /** The names of the attributes that had no effect. */
  readonly ignored = new Set<string>();
  private readonly vocabulary: Vocabulary;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly file: SourceFile,
    { grammar: { operators, signs }, hasPrologVariables }: Pick<Outline, 'grammar' | 'hasPrologVariables'>,
    knownVariables: UserNotation['variables'],
  ) {
    const variables = new VariableNames(knownVariables);
    this.symbols = new Symbols(file);
    this.notation = { operators, signs, hasPrologVariables, variables: variables.spellings };
    this.vocabulary = { file, symbols: this.symbols, variables, hasPrologVariables };
  }

  /** A formula without a label is named by its kind and its place, as in `goal_2`. */
  read({ tree, offset, signs }: Entry, kind: 'assumption' | 'goal' | 'hint'): AnnotatedFormula {
    const { formula, label, answers, others } = splitAttributes(tree, signs.attribute, this.file);
    const isQuestion = kind === 'goal' && this.asksFor(formula, answers, signs.existential_quantification);
    const answer = isQuestion ? undefined : answers.find((each) => this.isName(each));
    for (const name of others) this.ignored.add(name);
    if (!isQuestion && answers.some((each) => !this.isName(each))) this.ignored.add('answer');

    const numbered = this.nextName(kind);
    const text = label || (answer && unquoted(answer.symbol));
    const name = text ? symbolNamed(text) : numbered;
    const reader = new FormulaReader(this.vocabulary, signs);
    if (kind !== 'goal') return { ...this.axiom(name, offset), ...reader.sentence(formula) };
    const role = isQuestion ? 'question' : 'conjecture';
    return { ...this.axiom(name, offset), role, language: 'fof', formula: reader.closure(reader.formula(formula)) };
  }

  /** An entry of `list(distinct)`. */
  readDistinct({ tree, offset, signs }: Entry): AnnotatedFormula {
    const elements = elementsOf(tree);
    if (!elements) throw syntaxFault('`list(distinct)` holds lists such as `[a,b,c].`', this.file, offset);
    const reader = new FormulaReader(this.vocabulary, signs);
    const formula = reader.closure(distinct(elements.map((element) => reader.term(element))));
    return { ...this.axiom(this.nextName('distinct'), offset), language: 'fof', formula };
  }

  distinctNumerals(numerals: readonly string[]): AnnotatedFormula {
    const constants = numerals.map((numeral): Term => ({ kind: 'application', name: symbolNamed(numeral), args: [] }));
    return { ...this.axiom(DISTINCT_NUMERALS, 0), language: 'fof', formula: distinct(constants) };
  }

  private axiom(name: string, offset: number): Omit<AnnotatedFormula, 'language' | 'formula'> {
    return { kind: 'formula', name, role: 'axiom', file: this.file, offset, notation: this.notation };
  }

  private nextName(kind: string): string {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    return `${kind}_${count}`;
  }

  private isName({ symbol, args }: Tree): boolean {
    return args.length === 0 && !isVariableName(symbol, this.notation.hasPrologVariables);
  }

  /** Whether an answer mentions a variable that the goal says exists, as in `exists x p(x) # answer(x)`. */
  private asksFor(goal: Tree, answers: readonly Tree[], exists: string): boolean {
    const bound = new Set<string>();
    for (; is(goal, QUANTIFIED, 3) && goal.args[0].symbol === exists; goal = goal.args[2])
      bound.add(goal.args[1].symbol);
    const mentions = ({ symbol, args }: Tree): boolean => (args.length === 0 ? bound.has(symbol) : args.some(mentions));
    return answers.some(mentions);
  }
}

function distinct(args: readonly Term[]): Formula {
  return args.length < 2 ? { kind: 'truth', value: true } : { kind: 'atom', name: '$distinct', args };
}

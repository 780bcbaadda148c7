/** From trees to first-order formulas. A connective is one only where a formula is due: under `=`, `-` is a function. */
import type { Signs } from '../tptp/notation';
import type { AnnotatedFormula, BinaryConnective, BoundVariable, Formula, SourceFile, Term } from '../tptp/syntax';
import { inputFault, shown, syntaxFault } from './faults';
import type { Symbols } from './symbols';
import { is, operandsOf, QUANTIFIED, type Tree } from './tree';
import { isVariableName, type VariableNames } from './variables';

export interface Vocabulary {
  readonly file: SourceFile;
  readonly symbols: Symbols;
  readonly variables: VariableNames;
  readonly hasPrologVariables: boolean;
}

const ARROWS: readonly (readonly [keyof Signs, BinaryConnective])[] = [
  ['implication', '=>'],
  ['backward_implication', '<='],
  ['equivalence', '<=>'],
];

/** Reads one statement. */
export class FormulaReader {
  /** How many open quantifiers bind each name. */
  private readonly binders = new Map<string, number>();
  private readonly free = new Set<string>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly signs: Signs,
  ) {}

  /** A clause keeps its free variables, and any other formula is closed. */
  sentence(tree: Tree): Pick<AnnotatedFormula, 'language' | 'formula'> {
    const formula = this.formula(tree);
    const isClause = (formula.kind === 'or' ? formula.operands : [formula]).every(isLiteral);
    return isClause ? { language: 'cnf', formula } : { language: 'fof', formula: this.closure(formula) };
  }

  /** Binds the free variables of all that has been read. */
  closure(body: Formula): Formula {
    return this.free.size === 0 ? body : { kind: 'forall', variables: Array.from(this.free, individual), body };
  }

  formula(tree: Tree): Formula {
    const { signs } = this;
    const { symbol, args } = tree;
    if (is(tree, QUANTIFIED, 3)) return this.quantified(tree);
    if (is(tree, signs.true, 0) || is(tree, signs.false, 0)) return { kind: 'truth', value: symbol === signs.true };
    if (is(tree, signs.negation, 1)) return { kind: 'not', operand: this.formula(args[0]) };
    if (args.length !== 2) return this.atom(tree);
    if (symbol === signs.conjunction || symbol === signs.disjunction) {
      const operands = operandsOf(tree, symbol).map((operand) => this.formula(operand));
      return { kind: symbol === signs.conjunction ? 'and' : 'or', operands };
    }
    if (symbol === signs.equality || symbol === signs.negated_equality) {
      const equation: Formula = { kind: 'equation', left: this.term(args[0]), right: this.term(args[1]) };
      return symbol === signs.equality ? equation : { kind: 'not', operand: equation };
    }
    const connective = ARROWS.find(([meaning]) => signs[meaning] === symbol)?.[1];
    if (!connective) return this.atom(tree);
    return { kind: 'binary', connective, left: this.formula(args[0]), right: this.formula(args[1]) };
  }

  term(tree: Tree): Term {
    const { file, symbols, variables } = this.vocabulary;
    const { symbol, args, offset } = tree;
    if (this.isVariable(tree)) {
      const name = variables.nameOf(symbol);
      if (!this.binders.get(symbol)) {
        this.free.add(name);
        symbols.freeVariables.add(symbol);
      }
      return { kind: 'variable', name };
    }
    if (is(tree, QUANTIFIED, 3))
      throw inputFault('a quantifier cannot stand under a symbol that is no connective.', file, offset);
    if (is(tree, this.signs.negated_equality, 2)) {
      const equation = { ...tree, symbol: this.signs.equality };
      return this.term({ symbol: this.signs.negation, args: [equation], offset });
    }
    return { kind: 'application', name: symbols.use(tree, 'function'), args: args.map((arg) => this.term(arg)) };
  }

  private atom(tree: Tree): Formula {
    const { file, symbols } = this.vocabulary;
    const { symbol, args, offset } = tree;
    if (this.isVariable(tree))
      throw inputFault(`${shown(symbol)} is a variable here, so it cannot stand as a formula.`, file, offset);
    if (is(tree, this.signs.attribute, 2))
      throw syntaxFault('an attribute belongs to a whole formula, and not to a part of it.', file, offset);
    return { kind: 'atom', name: symbols.use(tree, 'predicate'), args: args.map((arg) => this.term(arg)) };
  }

  /** Quantifiers of one kind in a row become one, unless they repeat a variable. */
  private quantified(tree: Tree): Formula {
    const { file, variables } = this.vocabulary;
    const quantifier = tree.args[0].symbol;
    const bound = new Set<string>();
    let body = tree;
    for (; is(body, QUANTIFIED, 3) && body.args[0].symbol === quantifier; body = body.args[2]) {
      if (bound.has(body.args[1].symbol)) break;
      bound.add(body.args[1].symbol);
    }
    const isUniversal = quantifier === this.signs.universal_quantification;
    if (!isUniversal && quantifier !== this.signs.existential_quantification)
      throw inputFault(`${shown(quantifier)} is no quantifier.`, file, tree.offset);
    const declared = Array.from(bound, (spelling) => individual(variables.nameOf(spelling)));
    this.countBinders(bound, 1);
    const formula = this.formula(body);
    this.countBinders(bound, -1);
    return { kind: isUniversal ? 'forall' : 'exists', variables: declared, body: formula };
  }

  private countBinders(spellings: Iterable<string>, change: number): void {
    for (const spelling of spellings) this.binders.set(spelling, (this.binders.get(spelling) ?? 0) + change);
  }

  private isVariable({ symbol, args }: Tree): boolean {
    if (args.length > 0) return false;
    return Boolean(this.binders.get(symbol)) || isVariableName(symbol, this.vocabulary.hasPrologVariables);
  }
}

function individual(name: string): BoundVariable {
  return { name, sort: '$i' };
}

function isLiteral(formula: Formula): boolean {
  const { kind } = formula.kind === 'not' ? formula.operand : formula;
  return kind === 'atom' || kind === 'equation' || kind === 'truth';
}

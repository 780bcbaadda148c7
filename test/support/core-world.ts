/** A term bank and an ordering over one small signature, with the ways between its terms and ordinary trees. */
import { Clause } from '../../src/clause/clause';
import { Kbo } from '../../src/order/kbo';
import { Lpo } from '../../src/order/lpo';
import { TermBank } from '../../src/term/bank';
import { IntStack } from '../../src/term/ints';
import { atomOf, isPositive, literalOf } from '../../src/term/literal';
import { BOOLEAN, INDIVIDUAL, Signature } from '../../src/term/signature';
import { isVariable, variable, VariableBank, variableBankOf, variableNumber } from '../../src/term/term';
import { argumentsOf, canonical, isLeaf, parseLiterals, parseTree, showLiterals, tuple } from './core-trees';

const FUNCTIONS = { k: 3, f: 2, g: 1, h: 2, e: 1, a: 0, b: 0, c: 0, d: 0 };
const PREDICATES = { q: 2, p: 1, r: 1 };

export const FUNCTION_NAMES = Object.keys(FUNCTIONS);
export const PREDICATE_NAMES = [...Object.keys(PREDICATES), '='];

/** Every symbol weighs 1, and q ≫ p ≫ r ≫ k ≫ f ≫ g ≫ h ≫ e ≫ a ≫ b ≫ c ≫ d. */
export const STANDARD_ORDER = { weights: {}, precedence: [...PREDICATE_NAMES, ...FUNCTION_NAMES] };

export function stackOf(items) {
  const stack = new IntStack();
  for (const item of items) stack.push(item);
  return stack;
}

export class World {
  readonly signature = new Signature();
  readonly bank: TermBank;
  readonly ordering: Kbo | Lpo;
  private readonly names: string[];

  constructor(order = STANDARD_ORDER) {
    const { signature } = this;
    for (const [name, arity] of Object.entries({ ...FUNCTIONS, ...PREDICATES })) {
      signature.addSymbol(name, Array(arity).fill(INDIVIDUAL), name in PREDICATES ? BOOLEAN : INDIVIDUAL);
    }
    signature.equality(INDIVIDUAL);
    this.names = signature.symbols.map(({ name }) => name);
    const weights = Int32Array.from(this.names, (name) => order.weights[name] ?? 1);
    const precedence = Int32Array.from(this.names, (name) => this.names.length - order.precedence.indexOf(name));
    this.bank = new TermBank(signature, weights);
    this.ordering = new (order.isLpo ? Lpo : Kbo)(this.bank, precedence);
  }

  /** From a tree or its text. */
  term(source, variableBank = VariableBank.Plain) {
    const tree = typeof source === 'string' ? parseTree(source) : source;
    if (isLeaf(tree)) return variable(tree, variableBank);
    const args = argumentsOf(tree).map((child) => this.term(child, variableBank));
    return this.bank.application(this.names.indexOf(tree[0]), args);
  }

  /** Variables of the renamed bank are numbered from 1000. */
  tree(term) {
    const { bank } = this;
    if (isVariable(term)) return variableNumber(term) + 1000 * variableBankOf(term);
    const args = Array.from({ length: bank.arity(term) }, (_, i) => this.tree(bank.argument(term, i)));
    return [this.names[bank.symbol(term)], ...args];
  }

  /** From pairs of the greater and the smaller term, which are kept. */
  constraints(pairs) {
    return pairs.map(([s, t]) => ({
      greater: this.bank.persist(this.term(s)),
      smaller: this.bank.persist(this.term(t)),
    }));
  }

  /** From tree literals or the text of a clause. */
  literals(source) {
    const literals = typeof source === 'string' ? parseLiterals(source) : source;
    return literals.map(({ positive, atom }) => literalOf(this.term(atom), positive));
  }

  clause(source) {
    return new Clause(this.literals(source), { kind: 'input', index: 0, distance: 1 });
  }

  /** The text of a clause, with its variables named in order of appearance. */
  text({ literals }) {
    const atoms = argumentsOf(canonical(tuple(literals.map((literal) => this.tree(atomOf(literal))))));
    return showLiterals(literals.map((literal, i) => ({ positive: isPositive(literal), atom: atoms[i] })));
  }
}

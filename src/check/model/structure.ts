/** Reads the finite structure that a model's formulas describe. */

import { abridge } from '../../tptp/error';
import { formatFormula } from '../../tptp/printer';
import type { AnnotatedFormula, Formula, Term } from '../../tptp/syntax';
import { freeVariables, termsOf } from '../formula/syntax';
import type { Vocabulary } from '../formula/vocabulary';
import type { FiniteStructure, ValueTable } from './evaluation';

export class ModelFault extends Error {}

/** TPTP leaves the form of a model open, so a formula in a form that the checker cannot read is not a fault. */
export class UnknownForm extends Error {}

const MODEL_ROLES: readonly string[] = ['interpretation', 'fi_domain', 'fi_functors', 'fi_predicates'];

export function isModelRole(role: string): boolean {
  return MODEL_ROLES.includes(role);
}

interface DomainElement {
  readonly sort: string;
  readonly number: number;
}

export class Structure implements FiniteStructure {
  private readonly sizes = new Map<string, number>();
  private readonly elements = new Map<string, DomainElement>();
  private readonly tables = new Map<string, ValueTable & { readonly values: Map<number, number> }>();

  constructor(private readonly vocabulary: Vocabulary) {}

  /** All domains must be added before any mapping. */
  addDomains(statement: AnnotatedFormula): void {
    for (const part of partsOf(statement)) if (part.kind === 'forall') this.addDomain(part);
  }

  addMappings(statement: AnnotatedFormula): void {
    for (const part of partsOf(statement)) {
      if (part.kind === 'equation') this.addValue(part);
      else if (part.kind === 'not' && part.operand.kind === 'equation') this.confirmDifferent(termsOf(part.operand));
      else if (part.kind === 'atom' && part.name === '$distinct') this.confirmDifferent(part.args);
      else if (part.kind !== 'forall') this.addTruth(part);
    }
  }

  sizeOf(sort: string): number {
    const size = this.sizes.get(sort);
    if (size === undefined) throw new ModelFault(`the sort ${sort} has no domain`);
    return size;
  }

  /** Throws unless the table has a value for all arguments. */
  tableOf(name: string, arity: number, isPredicate: boolean): ValueTable {
    const table = this.tables.get(keyOf(name, arity, isPredicate));
    if (table && table.values.size === table.sizes.reduce((product, size) => product * size, 1)) return table;
    throw new ModelFault(`the model lacks values of ${name}`);
  }

  /** `![X]: (X = e1 | X = e2)`. An element is a new constant, or a distinct object, which then denotes itself. */
  private addDomain(closure: Extract<Formula, { body: Formula }>): void {
    if (closure.variables.length !== 1) throw misshapen(closure);
    const [{ name: variable, sort }] = closure.variables;
    const elements = flattened(closure.body, 'or').map((each) => {
      if (each.kind !== 'equation' || each.left.name !== variable || !isConstant(each.right)) throw misshapen(closure);
      return each.right;
    });
    if (this.sizes.has(sort)) throw new ModelFault(`the sort ${sort} has a domain already`);
    this.sizes.set(sort, elements.length);
    elements.forEach(({ kind, name }, number) => {
      if (this.elements.has(name)) throw new ModelFault(`${name} is no new name`);
      if (kind !== 'distinct' && !this.vocabulary.isFresh(name)) throw new UnknownForm(`${name} is no new name`);
      this.elements.set(name, { sort, number });
      if (kind === 'distinct') this.set(name, [], false, number);
    });
  }

  private confirmDifferent(terms: readonly Term[]): void {
    if (new Set(terms.map((term) => this.element(term))).size < terms.length)
      throw new ModelFault('an element is said to differ from itself');
  }

  /** `f(e1) = e2` */
  private addValue({ left, right }: Extract<Formula, { kind: 'equation' }>): void {
    const value = this.element(right);
    const named = isConstant(left) ? this.elements.get(left.name) : undefined;
    if (named === undefined) this.set(left.name, left.kind === 'application' ? left.args : [], false, value.number);
    else if (named !== value) throw new ModelFault(`the elements ${left.name} and ${right.name} are said to be equal`);
  }

  /** `p(e1)` or `~p(e1)` */
  private addTruth(entry: Formula): void {
    const atom = entry.kind === 'not' ? entry.operand : entry;
    if (atom.kind !== 'atom' || atom.name === '$distinct') throw misshapen(entry);
    this.set(atom.name, atom.args, true, Number(atom === entry));
  }

  private set(name: string, args: readonly Term[], isPredicate: boolean, value: number): void {
    const elements = args.map((argument) => this.element(argument));
    const key = keyOf(name, args.length, isPredicate);
    const table = this.tables.get(key) ?? { sizes: elements.map(({ sort }) => this.sizeOf(sort)), values: new Map() };
    const index = elements.reduce((digits, { number }, i) => digits * table.sizes[i] + number, 0);
    if (table.values.has(index)) throw new ModelFault(`${name} gets two values for the same arguments`);
    table.values.set(index, value);
    this.tables.set(key, table);
  }

  private element(term: Term): DomainElement {
    if (!isConstant(term)) throw new UnknownForm(`${term.name} is no element of a domain`);
    const element = this.elements.get(term.name);
    if (element === undefined) throw new ModelFault(`${term.name} is no element of a domain`);
    return element;
  }
}

/** One name may stand for several symbols. */
function keyOf(name: string, arity: number, isPredicate: boolean): string {
  return `${isPredicate ? 'predicate' : 'function'} ${arity} ${name}`;
}

function partsOf({ role, language, formula }: AnnotatedFormula): Formula[] {
  if (!isModelRole(role)) throw new UnknownForm(`its role is none of ${MODEL_ROLES.join(', ')}`);
  if (language === 'cnf' && freeVariables(formula).size > 0) throw misshapen(formula);
  return flattened(formula, 'and').filter((part) => part.kind !== 'truth' || !part.value);
}

function flattened(formula: Formula, kind: 'and' | 'or'): Formula[] {
  return formula.kind === kind ? formula.operands.flatMap((operand) => flattened(operand, kind)) : [formula];
}

function isConstant(term: Term): boolean {
  return term.kind === 'distinct' || (term.kind === 'application' && term.args.length === 0);
}

function misshapen(formula: Formula): UnknownForm {
  return new UnknownForm(`${abridge(formatFormula(formula))} does not have the form of a domain or of a value`);
}

/**
 * A substitution tree, after Graf, for retrieving the terms that unify with a query or are instances of it.
 *
 * Each node fills a hole (*n) left by the nodes above it. With f(a,x), f(b,x) and g(x) stored:
 *
 *     *0 ─┬─ f(*1,x) ── *1 ─┬─ a
 *         │                 └─ b
 *         └─ g(x)
 *
 * Retrieval unifies on the way down, so what terms have in common is unified once. The query f(b,c) goes into *0, binds
 * *1 to b and x to c at the next node, and then visits only the child b.
 *
 * As in Vampire, the children of a node all fill the same hole and differ in their top symbols, which makes insertion
 * deterministic. It follows the top symbols down, and splits a node that disagrees with the new term further in: that
 * is how the leaf f(a,x) became f(*1,x) when f(b,x) arrived.
 */
import type { TermBank } from '../term/bank';
import { Renaming } from '../term/renaming';
import { Substitution } from '../term/substitution';
import { isVariable, NO_TERM, type Term, variable, VariableBank, variableBankOf } from '../term/term';
import { Branch, Leaf, type Node } from './substitution-nodes';

const TICKS_PER_NODE = 6;
const TICKS_PER_UPDATE = 60;

type Binding = readonly [hole: Term, filling: Term];

function isHole(term: Term): boolean {
  return isVariable(term) && variableBankOf(term) === VariableBank.Special;
}

export class SubstitutionTree<T> {
  private holeCount = 0;
  private readonly root = new Branch<T>(NO_TERM, undefined, this.newHole());
  /** The leaf of each stored term. Variables are renamed canonically, so variants share a leaf. */
  private readonly leaves = new Map<Term, Leaf<T>>();
  private readonly renaming: Renaming;
  private readonly unifier: Substitution;

  constructor(private readonly bank: TermBank) {
    this.renaming = new Renaming(bank);
    this.unifier = new Substitution(bank);
  }

  get isEmpty(): boolean {
    return this.leaves.size === 0;
  }

  insert(term: Term, value: T): void {
    const key = this.bank.persist(this.normalised(term));
    let leaf = this.leaves.get(key);
    if (leaf === undefined) this.leaves.set(key, (leaf = this.addLeaf(key)));
    leaf.values.push(value);
  }

  /** Does nothing if the value is not stored with the term. */
  remove(term: Term, value: T): void {
    const key = this.normalised(term);
    const leaf = this.leaves.get(key);
    const index = leaf?.values.lastIndexOf(value) ?? -1;
    if (leaf === undefined || index < 0) return;
    leaf.values.splice(index, 1);
    if (leaf.values.length > 0) return;
    this.leaves.delete(key);
    for (let node: Node<T> = leaf; node.parent !== undefined; node = node.parent) {
      node.parent.drop(this.top(node.term));
      if (node.parent.children.length > 0) break;
    }
  }

  /** The values of the terms that unify with `query`, once renamed apart from it. */
  unifiable(query: Term): T[] {
    return this.retrieve(query, undefined);
  }

  instances(query: Term): T[] {
    return this.retrieve(query, VariableBank.Indexed);
  }

  private retrieve(query: Term, rigid: VariableBank | undefined): T[] {
    const found: T[] = [];
    this.unifier.clear();
    this.unifier.setRigid(rigid);
    this.unifier.bind(this.root.hole, query);
    this.searchChildren(this.root, found);
    return found;
  }

  private searchChildren(branch: Branch<T>, found: T[]): void {
    const { hole, children, tops } = branch;
    const query = this.unifier.resolve(hole);
    const takesAll = this.unifier.isBindable(query);
    for (let i = 0; i < children.length && (takesAll || tops[i] < 0); i++) this.search(children[i], query, found);
    if (isVariable(query)) return;
    const index = branch.indexOf(this.bank.symbol(query));
    if (index >= 0) this.search(children[index], query, found);
  }

  private search(node: Node<T>, query: Term, found: T[]): void {
    const mark = this.unifier.mark();
    this.bank.work.tick(TICKS_PER_NODE);
    if (this.unifyNode(node.term, query)) {
      if (node instanceof Branch) this.searchChildren(node, found);
      else for (let i = 0; i < node.values.length; i++) found.push(node.values[i]);
    }
    this.unifier.undo(mark);
  }

  /** A hole occurs once on a path, so where it is first met it is bound without an occurs check. */
  private unifyNode(term: Term, query: Term): boolean {
    const { bank, unifier } = this;
    if (isHole(term)) {
      unifier.bind(term, query);
      return true;
    }
    query = unifier.resolve(query);
    if (isVariable(term) || isVariable(query) || bank.isGround(term)) return unifier.unify(term, query);
    if (bank.symbol(term) !== bank.symbol(query)) return false;
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      if (!this.unifyNode(bank.argument(term, i), bank.argument(query, i))) return false;
    }
    return true;
  }

  private normalised(term: Term): Term {
    this.bank.work.tick(TICKS_PER_UPDATE);
    this.renaming.restart(VariableBank.Indexed);
    return this.renaming.apply(term);
  }

  private newHole(): Term {
    return variable(this.holeCount++, VariableBank.Special);
  }

  private top(term: Term): number {
    return isVariable(term) ? term : this.bank.symbol(term);
  }

  /** The term must not be in the tree yet. */
  private addLeaf(term: Term): Leaf<T> {
    /** What the new term has in each hole that is still open. */
    const open = new Map<Term, Term>([[this.root.hole, term]]);
    for (let branch = this.root; ;) {
      const filling = open.get(branch.hole) as Term;
      open.delete(branch.hole);
      const index = branch.indexOf(this.top(filling));
      if (index < 0) return this.attach(new Leaf(filling, branch), branch, filling, open);
      // A leaf always has to be split, since the new term differs from the leaf's and no other hole is open.
      branch = this.splitChild(branch, index, filling, open) as Branch<T>;
      this.bank.work.tick(TICKS_PER_UPDATE);
    }
  }

  /** Makes the child general enough for `filling`, by moving what disagrees with it into new nodes below. */
  private splitChild(parent: Branch<T>, index: number, filling: Term, open: Map<Term, Term>): Node<T> {
    const child = parent.children[index];
    const displaced: Binding[] = [];
    const common = this.bank.persist(this.generalise(child.term, filling, open, displaced));
    if (displaced.length === 0) return child;
    const [hole, subterm] = displaced[0];
    const branch = (parent.children[index] = new Branch<T>(common, parent, hole));
    this.attach(child, branch, subterm, displaced.slice(1));
    return branch;
  }

  /** Hangs `node` below `parent`, on a path that puts `filling` into the parent's hole and then fills the others. */
  private attach<N extends Node<T>>(node: N, parent: Branch<T>, filling: Term, others: Iterable<Binding>): N {
    for (const [hole, next] of others) {
      const branch = new Branch<T>(filling, parent, hole);
      parent.add(this.top(filling), branch);
      parent = branch;
      filling = next;
    }
    node.term = filling;
    node.parent = parent;
    parent.add(this.top(filling), node);
    return node;
  }

  /** What the two terms have in common. Where they clash it gets a new hole, noted in both `open` and `displaced`. */
  private generalise(term: Term, filling: Term, open: Map<Term, Term>, displaced: Binding[]): Term {
    const { bank } = this;
    if (term === filling) return term;
    if (isHole(term)) {
      open.set(term, filling);
      return term;
    }
    if (this.top(term) !== this.top(filling)) {
      const hole = this.newHole();
      open.set(hole, filling);
      displaced.push([hole, term]);
      return hole;
    }
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      bank.push(this.generalise(bank.argument(term, i), bank.argument(filling, i), open, displaced));
    }
    return bank.build(bank.symbol(term));
  }
}

/**
 * Ground instances, drawn where ordering arguments go wrong: small values, values equal to each other or to a term at
 * hand, and symbols that the search has never seen.
 */
import { Random } from '../term/random';
import type { Sort } from '../term/signature';
import type { ExtendedSignature } from './plain/signature';
import { isVariable, subterms, type Tree, tree, variablesOf } from './plain/tree';
import { type Bindings, substitute } from './plain/unification';

const SAMPLES_PER_VARIABLE = 12;
const MAX_SAMPLES = 60;
const MAX_DEPTH = 2;
/** Values are built from each other, and would otherwise grow exponentially with the number of variables. */
const MAX_VALUE_SIZE = 40;

export class Sampler {
  private readonly random = new Random(1);

  constructor(private readonly signature: ExtendedSignature) {}

  /** Looks for ground values of the variables of `terms` that pass the test. */
  find(terms: readonly Tree[], test: (values: Bindings) => boolean): Bindings | undefined {
    const variables = variablesOf(terms);
    const atHand = subterms(terms).filter((term) => term.size <= MAX_VALUE_SIZE);
    const samples = Math.min(MAX_SAMPLES, 1 + SAMPLES_PER_VARIABLE * variables.length);
    for (let i = 0; i < samples; i++) {
      const values = new Map<number, Tree>();
      const first = this.random.below(variables.length);
      for (let k = 0; k < variables.length; k++) {
        const { head, sort } = variables[(first + k) % variables.length];
        values.set(head, this.value(sort, this.random.below(MAX_DEPTH + 1), atHand, values));
      }
      if (test(values)) return values;
    }
    return undefined;
  }

  private value(sort: Sort, depth: number, atHand: readonly Tree[], values: Bindings): Tree {
    const { random } = this;
    const { symbols, given, added } = this.signature;
    const model = atHand.length > 0 && random.chance(65) ? random.pick(atHand) : undefined;
    let head = random.pick(given[sort].length > 0 && random.chance(40) ? given[sort] : added[sort]);
    if (model?.sort === sort) {
      const instance = substitute(model, values);
      if (instance.isGround && instance.size <= MAX_VALUE_SIZE) return instance;
      if (!isVariable(model)) head = model.head;
    }
    while (depth === 0 && symbols[head].argumentSorts.length > 0) head = random.pick(added[sort]);
    const args = symbols[head].argumentSorts.map((each) => this.value(each, depth - 1, atHand, values));
    return tree(head, args, sort);
  }
}

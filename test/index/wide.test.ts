/** Nodes with so many children that they are hashed. */
import { expect, test } from 'vitest';
import { CodeTree } from '../../src/index/code-tree';
import { SubstitutionTree } from '../../src/index/substitution-tree';
import { TermBank } from '../../src/term/bank';
import { Matcher } from '../../src/term/matcher';
import { Random } from '../../src/term/random';
import { INDIVIDUAL, Signature } from '../../src/term/signature';
import { variable, VariableBank } from '../../src/term/term';

/** Grows a set of terms f(s,t) to hundreds and shrinks it to nothing, twice. */
function churn({ start, insert, remove, check }) {
  const random = new Random(7);
  const signature = new Signature();
  const constants = Array.from({ length: 300 }, () => signature.fresh('c', [], INDIVIDUAL));
  const f = signature.fresh('f', [INDIVIDUAL, INDIVIDUAL], INDIVIDUAL);
  const bank = new TermBank(signature, new Int32Array(signature.symbols.length).fill(1));
  const argument = (percentVariables) =>
    random.chance(percentVariables)
      ? variable(random.below(2), VariableBank.Plain)
      : bank.application(random.pick(constants), []);
  const term = (percentVariables) =>
    bank.persist(bank.application(f, [argument(percentVariables / 4), argument(percentVariables)]));
  const matcher = new Matcher(bank);
  const index = start(bank);
  const stored = [];
  let found = 0;
  for (let step = 0; step < 4000; step++) {
    if (stored.length === 0 || random.chance(step % 2000 < 900 ? 80 : 10)) {
      stored.push({ term: term(50), stamp: step + 1 });
      insert(index, stored.at(-1));
    } else {
      remove(index, stored.splice(random.below(stored.length), 1)[0]);
    }
    const generalises = (general, specific) => matcher.generalises(general, specific);
    found += check(index, stored, term, generalises, random.below(step + 1));
  }
  expect(found).toBeGreaterThan(1000);
}

const stamps = (entries) => entries.map(({ stamp }) => stamp).sort((a, b) => a - b);

test('a code tree finds the generalisations of a plain scan', () => {
  churn({
    start: (bank) => new CodeTree(bank),
    insert(tree, entry) {
      tree.pattern.compileArguments(entry.term);
      tree.insert(0, entry, entry.stamp);
      expect(tree.find(0)).toBe(entry);
    },
    remove(tree, entry) {
      tree.pattern.compileArguments(entry.term);
      tree.remove(0, entry);
    },
    check(tree, stored, term, generalises, since) {
      expect(tree.isEmpty(0)).toBe(stored.length === 0);
      if (stored.length === 0) return 0;
      if (since % 50 === 0) expect(stamps(tree.entries(0, 2).map(({ value }) => value))).toEqual(stamps(stored));
      const query = term(10);
      const found = [];
      tree.loadArguments(query);
      for (let entry = tree.first(0, since); entry !== undefined; entry = tree.next()) found.push(entry);
      expect(stamps(found)).toEqual(
        stamps(stored.filter((each) => each.stamp > since && generalises(each.term, query))),
      );
      return found.length;
    },
  });
});

test('a substitution tree finds the instances of a plain scan', () => {
  churn({
    start: (bank) => new SubstitutionTree(bank),
    insert: (tree, entry) => tree.insert(entry.term, entry),
    remove: (tree, entry) => tree.remove(entry.term, entry),
    check(tree, stored, term, generalises) {
      const query = term(80);
      const found = tree.instances(query);
      expect(stamps(found)).toEqual(stamps(stored.filter((each) => generalises(query, each.term))));
      return found.length;
    },
  });
});

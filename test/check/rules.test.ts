import { describe, expect, test } from 'vitest';
import { inferenceRules } from '../../src/check/rules/table';
import { follows } from './support';

/** Each case is its description, the premises and the conclusion. */
const cases = {
  superposition: {
    accepts: [
      ['into an atom', 'p(f(X,b)) | q(X)', 'f(a,Y) = g(Y) | r(Y)', 'p(g(b)) | q(a) | r(b)'],
      ['from right to left', 'p(a)', 'b = a', 'p(b)'],
      ['every occurrence', 'p(a,a) | q(a)', 'a = b | r(a)', 'p(b,b) | q(b) | r(a)'],
      ['one occurrence', 'p(a,a) | q(a)', 'a = b', 'p(a,b) | q(a)'],
      ['occurrences as they stand before the unifier', 'p(f(X),f(X),f(a))', 'f(a) = b', 'p(b,b,f(a))'],
      ['from a variable', 'p(f(a))', 'X = b | q(X)', 'p(f(b)) | q(a)'],
      ['a variable on one side only', 'p(f(X),X)', 'f(a) = g(X)', 'p(g(Y),a)'],
      ['a clause meeting itself', 'f(f(X)) = g(X)', 'f(f(X)) = g(X)', 'g(f(X)) = f(g(X))'],
      ['any order and orientation', 'q | f(a) != c', 'r | a = b', 'r | c != f(b) | q'],
    ],
    refuses: [
      ['into a variable', 'p(X)', 'a = b', 'p(b)'],
      ['into an atom as a whole', 'p(a)', 'p(a) = q(a)', 'q(a)'],
      ['from a variable into an atom as a whole', 'p', 'X = q', 'q'],
      ['no occurs check', 'p(f(X,X))', 'f(Y,g(Y)) = a', 'p(a)'],
      ['variable capture', 'p(a,X)', 'a = g(X)', 'p(g(X),X)'],
      ['a unifier that is not most general', 'p(f(X),X)', 'f(Y) = b', 'p(b,a)'],
      ['a side literal left uninstantiated', 'p(f(a))', 'f(X) = b | q(X)', 'p(b) | q(X)'],
      ['a side literal lost', 'p(a)', 'a = b | q', 'p(b)'],
      ['a side literal rewritten', 'p(a)', 'a = b | q(a)', 'p(b) | q(b)'],
      ['two occurrences of three', 'p(a,a,a)', 'a = b', 'p(b,b,a)'],
      ['an occurrence made by the unifier', 'p(f(X),f(a))', 'f(a) = b', 'p(b,b)'],
      ['from an inequality', 'p(a)', 'a != b', 'p(b)'],
      ['the parents exchanged', 'a = b', 'p(a)', 'p(b)'],
    ],
  },
  flat_resolution: {
    accepts: [
      ['arguments that do not unify', '~p(a,X) | q(X)', 'p(b,f(X)) | r(X)', 'q(X) | r(Y) | a != b | X != f(Y)'],
      ['propositions', '~p | q', 'p', 'q'],
    ],
    refuses: [
      ['an argument left out', '~p(a,c)', 'p(b,d)', 'a != b'],
      ['other predicates', '~p(a)', 'q(b)', 'a != b'],
      ['equal signs', 'p(a)', 'p(b)', 'a != b'],
      ['variable capture', '~p(X) | q(X)', 'p(a) | r(X)', 'q(X) | r(X) | X != a'],
      ['a side literal lost', '~p(a) | q', 'p(b)', 'a != b'],
    ],
  },
  resolution: {
    accepts: [
      ['to the empty clause', '~p(X,a)', 'p(b,X)', '$false'],
      ['with side literals', 'q(X) | ~p(X,Y)', 'p(f(Z),Z) | r(Z)', 'q(f(U)) | r(U)'],
      ['equations', 'a != b', 'a = b', '$false'],
      ['equations either way round', 'f(X) != b | p(X)', 'b = f(a) | q', 'p(a) | q'],
      ['keeping duplicates', '~p | q', 'p | q', 'q | q'],
      ['leaving the literal $false', '~p | $false', 'p', '$false'],
    ],
    refuses: [
      ['no occurs check', '~p(X,X)', 'p(Y,f(Y))', '$false'],
      ['an indirect cycle', '~p(X,Y,X,Y)', 'p(f(V),f(U),U,V)', '$false'],
      ['variable capture', '~p | q(X)', 'p | r(X)', 'q(X) | r(X)'],
      ['a link between variables lost', '~p(X) | q(X)', 'p(Y) | r(Y)', 'q(X) | r(Y)'],
      ['the parents exchanged', 'p', '~p', '$false'],
      ['equal signs', '~p', '~p', '$false'],
      ['other equations', 'a != b', 'a = c', '$false'],
      ['two literals at once', '~p | ~q', 'p | q', '$false'],
      ['merging duplicates', '~p | q', 'p | q', 'q'],
      ['two arities', '~p(a)', 'p(a,a)', '$false'],
      ['a distinct object for a constant', '~p("a")', 'p(a)', '$false'],
      ['a quoted constant for a variable', "~p('X')", 'p(a)', '$false'],
    ],
  },
  factoring: {
    accepts: [
      ['positive literals', 'p(X,a) | q(X,Y) | p(b,Y)', 'p(b,a) | q(b,a)'],
      ['negative literals', '~p(X) | ~p(Y) | q(X,Y)', 'q(Z,Z) | ~p(Z)'],
    ],
    refuses: [
      ['opposite signs', 'p(X) | ~p(a)', 'p(a)'],
      ['no occurs check', 'p(X) | p(f(X))', 'p(f(X))'],
      ['equations', 'X = a | b = a', 'b = a'],
      ['the rest left uninstantiated', 'p(X) | p(a) | q(X)', 'p(a) | q(X)'],
      ['a literal with itself', 'p(X) | q', 'q'],
    ],
  },
  equality_resolution: {
    accepts: [
      ['with side literals', 'p(X,Y) | f(X,a) != f(b,Y)', 'p(b,a)'],
      ['to the empty clause', 'f(X) != f(a)', '$false'],
    ],
    refuses: [
      ['no occurs check', 'f(X,Y) != f(g(Y),g(X))', '$false'],
      ['a positive equation', 'X = a | p(X)', 'p(a)'],
      ['a clash', 'f(a) != f(b)', '$false'],
      ['two arities', 'f(X) != f(a,b)', '$false'],
      ['a binary predicate', '~p(X,X)', '$false'],
    ],
  },
  equality_factoring: {
    accepts: [
      ['keeping the first', 'f(X) = b | f(a) = c | p(X)', 'f(a) = b | b != c | p(a)'],
      ['keeping the second', 'f(X) = b | f(a) = c | p(X)', 'f(a) = c | b != c | p(a)'],
      ['any orientation', 'b = a | a = c', 'c != b | a = b'],
    ],
    refuses: [
      ['an equation with itself', 'a = b | p', 'b != b | p'],
      ['a negative equation', 'a = b | a != c', 'a = b | b != c'],
      ['the wrong inequality', 'a = b | a = c', 'a = b | a != c'],
      ['no occurs check', 'X = a | f(X) = b', 'f(X) = a | a != b'],
    ],
  },
  demodulation: {
    accepts: [
      ['an instance', 'p(f(g(X)),X) | q', 'f(X) = X', 'p(g(Y),Y) | q'],
      ['from right to left', 'f(a) != c', 'b = a', 'c != f(b)'],
      ['a whole side', 'f(a) = c', 'f(X) = b', 'c = b'],
      ['a permutation of variables', 'p(f(X,Y),f(X,Y),X)', 'f(X,Y) = f(Y,X)', 'p(f(X,Y),f(Y,X),X)'],
      ['in one of several literals of a shape', 'p(f(X,Y)) | p(f(Y,Z))', 'f(X,Y) = f(Y,X)', 'p(f(Z,Y)) | p(f(X,Y))'],
      ['next to a literal of the same shape', 'p(g(X,Y)) | p(f(X))', 'f(X) = g(X,X)', 'p(g(X,X)) | p(g(X,Y))'],
      ['any value for a variable on one side only', 'p(f(X),Z)', 'f(X) = g(X,Y,Y)', 'p(g(X,h(Z),h(Z)),Z)'],
    ],
    refuses: [
      ['instantiating the clause', 'p(f(X))', 'f(a) = b', 'p(b)'],
      ['instantiating the rest of the clause', 'p(a,X)', 'a = b', 'p(b,c)'],
      ['merging variables', 'p(a,X,Y)', 'a = b', 'p(b,X,X)'],
      ['another instance of the other side', 'p(f(X),X,Y)', 'f(X) = g(X)', 'p(g(Y),X,Y)'],
      ['two occurrences', 'p(a,a)', 'a = b', 'p(b,b)'],
      ['a side clause that is no unit', 'p(a)', 'a = b | q', 'p(b)'],
      ['an inequality', 'p(a)', 'a != b', 'p(b)'],
      ['an atom as a whole', 'p(a)', 'p(X) = q(X)', 'q(a)'],
      ['two values for a variable on one side only', 'p(a)', 'a = g(Y,Y)', 'p(g(b,c))'],
      ['a changed sign', 'p(a)', 'a = b', '~p(b)'],
    ],
  },
  subsumption_resolution: {
    accepts: [
      ['an instance', 'q(a) | ~p(a) | r', 'p(X) | q(X)', 'q(a) | r'],
      ['two literals onto one', '~p(a) | q(a)', 'p(X) | p(Y) | q(X) | q(Y)', 'q(a)'],
      ['equations either way round', 'a != b | c = f(b)', 'X = a | f(X) = c', 'c = f(b)'],
      [
        'after backtracking',
        '~s | p(a,b) | p(a,c) | q(c) | q(d)',
        's | p(X,Y) | q(Y)',
        'p(a,b) | p(a,c) | q(c) | q(d)',
      ],
    ],
    refuses: [
      ['instantiating the clause', '~p(X) | q(X)', 'p(a) | q(a)', 'q(X)'],
      ['two values for a variable', '~p(a) | q(b)', 'p(X) | q(X)', 'q(b)'],
      ['a side literal matched to the dropped one', '~p(a) | q', 'p(X) | ~p(X)', 'q'],
      ['no complement', 'p | q', 'q', 'q'],
      ['dropping another literal', '~p | q | r', 'p | q', '~p | q'],
    ],
  },
  unit_deletion: {
    accepts: [
      ['by a positive unit', 'q(X) | ~p(f(X))', 'p(X)', 'q(X)'],
      ['by a negative unit', 'b = f(a)', 'f(X) != b', '$false'],
      ['inside a context', 'g(X,h(f(a))) != g(X,h(a)) | q', 'Y = f(Y)', 'q'],
    ],
    refuses: [
      ['instantiating the clause', '~p(X) | q(X)', 'p(a)', 'q(X)'],
      ['two differences', 'g(a,a) != g(b,b)', 'a = b', '$false'],
      ['contexts that only unify', 'g(X,a) != g(Y,b)', 'a = b', '$false'],
      ['a context around an inequality', 'g(a) = g(b)', 'a != b', '$false'],
      ['a side clause that is no unit', '~p | q', 'p | q', 'q'],
      ['equal signs', 'p | q', 'p', 'q'],
    ],
  },
  condensation: {
    accepts: [
      ['to a ground literal', 'p(X) | p(a)', 'p(a)'],
      ['with other literals', 'q(X,Y) | q(X,X) | r(X)', 'q(Z,Z) | r(Z)'],
      ['an equation either way round', 'f(X) = a | a = f(b)', 'f(b) = a'],
    ],
    refuses: [
      ['a literal lost', 'p(X) | p(a) | r(b)', 'p(a)'],
      ['two values for one variable', 'p(X) | r(X) | p(a) | r(b)', 'p(a) | r(b)'],
      ['the general literal kept', 'p(X) | p(a)', 'p(X)'],
      ['another sign', 'p(X) | ~p(a)', 'p(a)'],
      ['a factor that is weaker', 'q(X,a) | q(a,X)', 'q(a,a)'],
      ['nothing dropped', 'p(X) | r(X)', 'p(a) | r(a)'],
    ],
  },
  duplicate_removal: {
    accepts: [
      ['all repeats', 'p(X) | a = b | p(X) | b = a | p(X)', 'p(Y) | a = b'],
      ['some repeats', 'p(X) | p(X) | p(Y) | p(Y) | q(X)', 'p(X) | p(Y) | p(Y) | q(X)'],
      ['the other repeats', 'p(X) | p(X) | p(Y) | p(Y) | q(X)', 'p(X) | p(X) | p(Y) | q(X)'],
    ],
    refuses: [
      ['variants', 'p(X) | p(Y)', 'p(X)'],
      ['both copies', 'p | p | q', 'q'],
      ['dropping nothing', 'p | p', 'p | p'],
      ['another literal as well', 'p | p | q', 'p'],
    ],
  },
  trivial_inequality_removal: {
    accepts: [
      ['all of them', 'a != a | f(X) != f(X)', '$false'],
      ['some of them', 'X != X | p(X) | Y != Y', 'p(X) | X != X'],
    ],
    refuses: [
      ['sides that only unify', 'f(X) != f(Y) | p', 'p'],
      ['a positive equation', 'a = a | p', 'p'],
      ['dropping nothing', 'p', 'p'],
    ],
  },
  destructive_equality_resolution: {
    accepts: [
      ['a variable on the left', 'X != f(Y) | p(X,Y)', 'p(f(Y),Y)'],
      ['a variable on the right', 'p(X) | a != X', 'p(a)'],
      ['two variables', 'X != Y | p(X,Y)', 'p(X,X)'],
    ],
    refuses: [
      ['no occurs check', 'X != f(X) | p', 'p'],
      ['one variable on both sides', 'X != X | p', 'p'],
      ['no variable side', 'f(X) != f(a) | p(X)', 'p(a)'],
      ['an occurrence left over', 'X != a | p(X,X)', 'p(a,X)'],
    ],
  },
  truth_removal: {
    accepts: [
      ['both forms', '$false | p | ~$true', 'p'],
      ['every literal', '$false | ~$true', '$false'],
      ['the only literal', '$false', '$false'],
    ],
    refuses: [
      ['$true', '$true | p', 'p'],
      ['~$false', '~$false', '$false'],
      ['a predicate named false', 'false | p', 'p'],
    ],
  },
};

test('every rule on clauses is in the table', () => {
  expect([...inferenceRules.keys()]).toEqual(expect.arrayContaining(Object.keys(cases)));
});

describe.each(Object.entries(cases))('%s', (rule, { accepts, refuses }) => {
  test.each(accepts)('accepts %s', (_, ...clauses) => expect(follows(rule, ...clauses)).toBe(true));
  test.each(refuses)('refuses %s', (_, ...clauses) => expect(follows(rule, ...clauses)).toBe(false));
});

import { afterEach, expect, test, vi } from 'vitest';
import { AuditFailure } from '../../src/audit/failure';
import { FAULTS } from './faults';
import { prove } from './support';

afterEach(() => vi.restoreAllMocks());

const PATTERN = 'f(a,Y) = g(Y); f(a,b) = b; g(f(X,b)) != a';
const HALF_COMMUTATIVE = 'f(X,a) = f(Y,X)';
const NOT_SMALLER = /does not follow from smaller ones/;
const SKIP = /a skipped inference has an instance that no formula covers/;
const TWO_CASES = 'a != b; a = X | ~r';
const FROZEN_CONCLUSION = 'q(a) | ~s; p(a,Y); ~p(X,a) | q(X); ~q(X) | ~t(X,a); t(a,Y)';
const SPLIT = 'splitting=all,simplification=full';
const OUTLIVES = /outlives an assertion that it rests on/;
const missing = (rule) => new RegExp(`neither redundant nor covered\n  rule: ${rule}\n`);

/** For each fault: clauses, options, and what the audit has to say. */
const CASES = {
  'an inference is abandoned, but recorded': [PATTERN, 'level=crc', /before its conclusion was kept/],
  'a conclusion is reported, but discarded': [PATTERN, 'level=crc', /rests on a clause that was lost/],
  'one premise records although the other skips': [
    'f(a,Y) = g(Y); g(f(X,b)) = a; p(g(f(a,Z)))',
    'level=crc',
    /before its conclusion was kept/,
  ],
  'any overlap at the root records': ['f(X,b) = a; f(b,Y) = a', 'level=crc', NOT_SMALLER],
  'variants at the root record without comparing the other sides': ['g(X) = a; g(Y) = b', 'level=crc', NOT_SMALLER],
  'an overlap below the root ignores the other side': ['f(X,a) = f(f(X,Y),a)', 'level=crc', NOT_SMALLER],
  'a constraint with an unbound variable is dropped': ['f(X,a) = g(Y); p(f(Z,a))', 'level=croc', NOT_SMALLER],
  'a constraint with an unbound variable is kept': ['f(X,a) = g(Y); p(f(Z,a))', 'level=croc', /does not bind/],
  'the pattern (x,x) is stored as (x,y)': [
    'k(X,X,b) = a; k(X,Y,b) != b',
    'level=crs',
    /a retired clause has an instance/,
  ],
  'constraints are not checked': [HALF_COMMUTATIVE, 'level=croc', SKIP],
  'a conclusion under a disjunct is not pinned': ['g(a) = a; p(g(a))', 'level=crs', /dropped as an orphan/],
  'case analysis takes the least constant for the least term': [
    'k(X,Y,a) = k(a,X,a)',
    'level=crs',
    /instance: .*\$low/,
  ],
  'every orientation dies': ['k(a,a,b) = k(a,X,a)', 'level=crs', /a dead orientation has an instance/],
  'case analysis covers every inference': [HALF_COMMUTATIVE, 'level=crs', SKIP],
  'an input clause is left out': ['p(a); ~p(X)', 'level=none', /an input clause was lost\n {2}lost: p\(a\)/],
  'only the first maximal literal is eligible': ['p(X) | q(Y); ~q(a)', 'level=none', /nor all the maximal ones/],
  'a displaced clause is not replaced': ['p(g(a)); g(a) = a', 'simplification=full', /removed clause is not redundant/],
  'demodulation is unrestricted at the root': [
    'f(a,a) = f(X,Y); f(a,X) = k(a,a,f(X,Y))',
    'simplification=full',
    missing('superposition'),
  ],
  'a clause does not meet itself': ['g(g(X)) = a', 'level=none', missing('superposition')],
  'superposition stays at the root': ['g(a) = a; p(g(X))', 'level=none', missing('superposition')],
  'resolution is lost': ['p(X,a); ~p(a,Y)', 'level=none', missing('resolution')],
  'factoring is lost': ['p(X,a) | p(a,Y)', 'level=none', missing('factoring')],
  'equality resolution is lost': ['g(X) != g(a)', 'level=none', missing('equality_resolution')],
  'equality factoring is lost': ['g(a) = b | g(a) = c', 'simplification=full', missing('equality_factoring')],
  'LPO compares by the top symbols alone': ['f(X,a) = g(f(a,X)); p(f(Y,a))', 'ordering=lpo', NOT_SMALLER],
  'any resolution leaves a proper part': ['p(a) | q; ~p(X) | r', 'parts=on', /no proper part/],
  'a conclusion that is a part of the partner is not pinned': ['p(a) | q; ~p(X)', 'parts=on', /dropped as an orphan/],
  'a tautology is recorded without its unifier': ['p(X,a) | ~p(a,Y)', 'tautologies=on', /is no tautology/],
  'a unit covers the instances of another': ['p(X,a); p(a,Y)', 'units=on', /does not properly contain/],
  'joinability is unrestricted at the root': ['f(X,Y) = f(Y,X)', 'joinability=on,simplification=full', /do not join/],
  'joinability forgets the order of the variables': [
    'f(X,f(Y,Z)) = f(Y,f(X,Z))',
    'joinability=on,simplification=full',
    /do not join/,
  ],
  'a value is rewritten at the root of a positive unit': [
    'X = a; f(a,X) = X',
    'values=on,simplification=full',
    /rewrites the value/,
  ],
  'an overlap is rewritten at its root': ['a = b', 'overlaps=on,simplification=full', /no proper subterm/],
  'a criterion uses a unit with other assertions': [
    'a != c; c = k(k(X,Y,c),k(Z,Z,Y),a); a = X | k(Y,Z,Z) = b',
    `overlaps=on,${SPLIT}`,
    /may outlive the unit/,
  ],
  'every conclusion of two units is connected': ['f(X,b) = c; f(a,Y) = d', 'connectedness=on', /not connected/],
  'a literal constraint is recorded at the root of a positive literal': [
    'f(a,b) = a | a = b',
    'literals=on',
    NOT_SMALLER,
  ],
  'a literal constraint is met by any partner': [
    'f(a,b) = a | c != a; X = g(a) | a = c; f(a,b) != g(a)',
    'literals=on,simplification=full,selection=none',
    /leaves over no literal constraint/,
  ],
  'one criterion stands for all inferences of a clause': [
    'b = c | a = c; f(a,b) = a | c != a; X = a | a = c; f(X,b) != g(a)',
    'literals=on,simplification=full',
    missing('superposition'),
  ],
  'commutativity alone makes a symbol AC': [
    'f(X,Y) = f(Y,X); f(a,f(b,g(c))) = f(b,f(a,g(c)))',
    'ac=on,simplification=full',
    /an input clause was lost/,
  ],
  'a clause stays when its assertion is retracted': [TWO_CASES, SPLIT, OUTLIVES],
  'a disjunct stays when its assertion is retracted': [
    'g(b) != a; X = b | q(a,b); a = h(a)',
    `branches=on,${SPLIT}`,
    OUTLIVES,
  ],
  'a retracted rule goes on rewriting from the cache': [
    'g(X) = a | ~p(a); g(b) != g(a)',
    SPLIT,
    /removed clause is not redundant/,
  ],
  'a frozen clause does not come back': ['g(b) != b; g(X) = X | ~r', SPLIT, /removed clause is not redundant/],
  'a frozen conclusion does not come back': [FROZEN_CONCLUSION, SPLIT, missing('resolution')],
  'a split is not looked at again': [TWO_CASES, SPLIT, /has no component in the AVATAR model/],
  'a component is not admitted': [TWO_CASES, SPLIT, /a component in the AVATAR model was lost/],
  'a withdrawn clause stays among the final ones': [TWO_CASES, SPLIT, /a final clause was given up/],
  'a set of support counts as complete': ['p(X,a); ~p(a,Y); ?q', 'sos=on', missing('resolution')],
};

test.each(Object.keys(FAULTS))('the audit notices that %s', (name) => {
  const [clauses, options, complaint] = CASES[name];
  const run = () => prove(clauses, `precedence=arity,simplification=none,${options}`);
  expect(run().comments.join()).toContain('The audit found no fault');
  FAULTS[name]();
  expect(run).toThrow(AuditFailure);
  expect(run).toThrow(complaint);
});

test('a failure shows the clause, the disjunct and the instance', () => {
  FAULTS['any overlap at the root records']();
  expect(() => prove('f(X,b) = a; f(b,Y) = a', 'level=crc')).toThrow(
    /clause: f\(.*\) = a\n {2}disjunct: \[.* matches .*\]\n {2}instance: f\(.*\) = a\n/,
  );
});

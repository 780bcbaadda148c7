import { afterEach, expect, test, vi } from 'vitest';
import { AuditFailure } from '../../src/redundancy/audit/failure';
import { FAULTS } from './faults';
import { prove } from './support';

afterEach(() => vi.restoreAllMocks());

const PATTERN = 'f(a,Y) = g(Y); f(a,b) = b; g(f(X,b)) != a';
const HALF_COMMUTATIVE = 'f(X,a) = f(Y,X)';
const NOT_SMALLER = /does not follow from smaller ones/;
const SKIP = /a skipped inference has an instance that no formula covers/;
const missing = (rule) => new RegExp(`neither redundant nor covered\n  rule: ${rule}\n`);

/** For each fault: clauses, options, and what the audit has to say. */
const CASES = {
  'an inference is abandoned, but recorded': [PATTERN, 'level=crc', /before its conclusion was kept/],
  'a conclusion is reported, but discarded': [PATTERN, 'level=crc', /rests on a clause that was lost/],
  'one premise records although the other skips': [PATTERN, 'level=crc', /before its conclusion was kept/],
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

import { expect, it } from 'vitest';
import { MAX_INCLUDE_DEPTH, MAX_INCLUDED_STATEMENTS, MAX_INPUT_SIZE } from '../../src/tptp/limits';
import { readProblem } from '../../src/tptp/reader';
import { faultOf, parse } from './support';

function namesIn(text: string, contentOf: (path: string) => string | undefined) {
  const resolve = (path: string) => {
    const content = contentOf(path);
    return content === undefined ? undefined : { path, text: content };
  };
  return readProblem({ path: 'main', text }, resolve).map(({ name }) => name);
}

const files: Record<string, string> = {
  inner: "cnf(a, axiom, p). cnf('b', axiom, q). cnf(3, axiom, r).",
  outer: "include('inner', [3, b]). cnf(d, axiom, s).",
  ping: "include('pong').",
  pong: "include('ping').",
  broken: '\ncnf(a, axiom, ).',
};
const read = (text: string) => namesIn(text, (path) => files[path]);

it('expands includes in place', () => {
  expect(read("cnf(x, axiom, p). include('inner', *). cnf(y, axiom, p).")).toEqual(['x', 'a', 'b', '3', 'y']);
});

it('composes selections', () => {
  expect(read("include('outer').")).toEqual(['b', '3', 'd']);
  expect(read("include('outer', [d, 'b']).")).toEqual(['b', 'd']);
  expect(faultOf(() => read("include('outer', [d, a]).")).message).toMatch(
    /^main:1:22: outer has no statement named `a`/,
  );
});

it('takes a statement once, however often it is included', () => {
  expect(read("include('inner', [b]). include('inner'). include('outer').")).toEqual(['b', 'a', '3', 'd']);
});

it('locates faults in the file that has them', () => {
  expect(faultOf(() => read("\ninclude('absent').")).message).toMatch(
    /^main:2:1: Cannot find the included file absent/,
  );
  expect(faultOf(() => read("include('broken').")).message).toMatch(/^broken:2:15: /);
});

it('names the chain of a cycle', () => {
  expect(faultOf(() => read("include('ping').")).sentence).toContain('main -> ping -> pong -> ping');
});

it('reads includes that double at every level, down to the limit and no further', () => {
  const doubling = (last: number) => (path: string) =>
    Number(path) === last ? 'cnf(a, axiom, p).' : `include('${Number(path) + 1}').`.repeat(2);
  expect(namesIn("include('1').", doubling(MAX_INCLUDE_DEPTH))).toEqual(['a']);
  expect(faultOf(() => namesIn("include('1').", doubling(MAX_INCLUDE_DEPTH + 1))).sentence).toContain('nest deeper');
});

it('bounds the work of including one file over and over', () => {
  const size = 5000;
  const library = 'cnf(a, axiom, p).' + 'cnf(b, axiom, p).'.repeat(size - 1);
  const text = "include('library', [a]).".repeat(MAX_INCLUDED_STATEMENTS / size + 1);
  expect(faultOf(() => namesIn(text, () => library)).sentence).toContain('repeats counted');
});

it('bounds the size of a problem with its includes', () => {
  expect(faultOf(() => namesIn("include('big').", () => ' '.repeat(MAX_INPUT_SIZE))).sentence).toContain('larger than');
});

it('refuses an include in a text that must stand alone', () => {
  expect(faultOf(() => parse("include('inner').")).status).toBe('InputError');
});

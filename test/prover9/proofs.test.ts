import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatDerived, formatProver9 } from '../../src/prover9/printer';
import { renderProof } from '../../src/render/render';
import { wrap } from '../../src/render/wrap';
import { ending, file, run } from '../cli/binary';
import { derivationFrom } from '../support/derivations';
import { answerTo, outputOf, readableProof, verdictOn } from '../translation/support';
import { list, read } from './support';

const GROUP = readFileSync('problems/prover9/group-inverses.in', 'utf8');
const PARTS = readFileSync('problems/prover9/parts-overlap.in', 'utf8');

describe('answers', () => {
  it.each([
    ['Theorem', GROUP, 'default'],
    ['CounterSatisfiable', PARTS, 'method=models'],
    ['CounterSatisfiable', list('sos', 'p(a)') + list('hints', 'p(x)') + list('goals', 'p(x)'), 'method=models'],
    ['CounterSatisfiable', list('sos', 'p') + list('goals', 'p', 'q'), 'method=models'],
    ['Satisfiable', list('sos', '0 = 1', '"a" != a', 'f(a) != f(a, a)'), 'method=models'],
    ['Unsatisfiable', `assign(max_models, 1).${list('sos', '0 = 1')}`, 'default'],
    ['Unsatisfiable', `list(distinct). [a, b]. end_of_list.${list('sos', 'x = y')}`, 'default'],
    ['Unsatisfiable', list('sos', '$distinct(a, a) # label(c1)', '$F | -$distinct(x, y) # label(c1)'), 'default'],
  ])('%s has evidence that checks, for %j', async (status, text, spec) => {
    const answer = await answerTo(text, spec);
    expect(answer.status).toBe(status);
    expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true });
  });

  it('refuses the proof of another problem', async () => {
    const output = outputOf(await answerTo(GROUP, 'default'));
    expect(await verdictOn(GROUP.replace('1 * x', 'x * 1'), output)).toMatchObject({ ok: false });
  });

  it('says what may have let in a model', async () => {
    const { comments } = await answerTo(list('sos', 'p(X)', '-p(0)', '0 = 1'), 'default');
    expect(comments).toEqual([expect.stringContaining('0 and 1 are plain'), expect.stringContaining('If X should be')]);
  });
});

describe('proofs for people', () => {
  it("have chains with the user's operators and variables", async () => {
    const proof = readableProof(await answerTo(GROUP.replace("x' * x", "u' * u"), 'default'));
    expect(proof).toContain('(associativity): x * y * z = x * (y * z)\n');
    expect(proof).toContain("(left_inverse): u' * u = 1\n");
    expect(proof).toContain("Goal (from inverse_of_product): (sk1 * sk2)' = sk2' * sk1'\n");
  });

  it("have steps with the user's connectives, in text and as a graph", async () => {
    const text = `set(prolog_style_variables). redeclare(negation, ~). op(700, infix, in).
      ${list('sos', 'all set (a in set -> "é"(set))', 'Member in [Member]')}${list('goals', '"é"([a])')}`;
    const answer = await answerTo(text, 'default');
    expect(readableProof(answer)).toMatch(/all set \(a in set -> "é"\(set\)\) +\[axiom assumption_1\]/);
    expect(readableProof(answer)).toMatch(/\. ~\(a in Member\) \| "é"\(Member\) +\[clause of/);
    expect(renderProof(answer.evidence.derivation(), 'dot')).toContain('\\lMember in [Member]\\l');
  });

  it('name derived variables by the rule, and by no operator', () => {
    const { statements, notation } = read(list('sos', 'all a all b all c all d all e all f all g p(a,b,c,d,e,f,g)'));
    expect(formatDerived(statements[0].formula.body, notation)).toBe('p(x, y, z, u, w, x1, x2)');
  });

  it('keep symbols apart that would merge', () => {
    const { statements, notation } = read(`op(400, infix, "-+"). op(350, prefix, +).${list('sos', 'p(-(+a), -(-a))')}`);
    expect(formatProver9(statements[0].formula, notation)).toBe('p(- +a, --a)');
  });

  it('break a line after a prime', () => {
    expect(wrap('', "aaaa' * bbbb * cccc", 0, 13)).toEqual(["aaaa' * bbbb", '* cccc']);
  });

  it('show names outside ASCII in TPTP too, but no control characters', () => {
    const proof = renderProof(derivationFrom("fof('caf<U+E9>', axiom, '<U+7FA4>'('a<U+1B>'))."), 'text');
    expect(proof).toMatch(/^1\. '群'\('a<U\+1B>'\) +\[axiom 'café'\]$/);
  });
});

describe('the command', () => {
  it('proves, checks and clausifies', async () => {
    const path = file('group.in', `set(auto).\n${GROUP}`);
    const proof = await run([path]);
    expect(ending(proof)).toEqual(['Theorem', 0]);
    expect(proof.stdout).toContain('\n% These have no counterpart in parc and were ignored: auto.\n');
    expect(ending(await run(['check', path, '-'], proof.stdout))).toEqual(['VerifiedGood', 0]);
    const clauses = await run(['clausify', path]);
    expect(ending(await run(['-'], clauses.stdout))).toEqual(['Unsatisfiable', 0]);
  });

  it('reads bare formulas when it is told the format', async () => {
    const text = 'p(x). -p(a).';
    expect(ending(await run(['-'], text))).toEqual(['SyntaxError', 2]);
    expect(ending(await run(['-', '--input-format', 'prover9'], text))).toEqual(['Unsatisfiable', 0]);
  });

  it('reads a term that is deeper than the first stack', async () => {
    const text = list('sos', `p(a${"'".repeat(200_000)})`, '-p(x)');
    expect(ending(await run(['-', '--no-proof'], text))).toEqual(['Unsatisfiable', 0]);
  });
});

/** What the checker says of evidence that is beyond it. */
import { describe, expect, test } from 'vitest';
import { file, run, SATISFIABLE } from '../cli/binary';
import { check } from './support';

const PROBLEM = 'fof(men, axiom, ![X]: (man(X) => mortal(X))). fof(goal, conjecture, man(s) => mortal(s)).';

const IN_THE_STYLE_OF_E = `# SZS status Theorem
# SZS output start CNFRefutation
fof(goal, conjecture, (man(s)=>mortal(s)), file('x.p', goal)).
fof(men, axiom, ![X1]:(man(X1)=>mortal(X1)), file('x.p', men)).
fof(c_0_2, negated_conjecture, ~((man(s)=>mortal(s))), inference(assume_negation,[status(cth)],[goal])).
fof(c_0_3, plain, ![X2]:(~man(X2)|mortal(X2)), inference(variable_rename,[status(thm)],[inference(fof_nnf,[status(thm)],[men])])).
cnf(c_0_4, negated_conjecture, (~mortal(s)), inference(split_conjunct,[status(thm)],[c_0_2])).
cnf(c_0_5, negated_conjecture, (man(s)), inference(split_conjunct,[status(thm)],[c_0_2])).
cnf(c_0_6, negated_conjecture, ($false), inference(sr,[status(thm)],[inference(spm,[status(thm)],[c_0_3, c_0_5]), c_0_4]), ['proof']).
# SZS output end CNFRefutation`;

const IN_THE_STYLE_OF_VAMPIRE = `% SZS status Theorem for x
% SZS output start Proof for x
fof(f9,plain,($false), inference(resolution,[],[f1,f3])).
fof(f3,negated_conjecture,(~(man(s) => mortal(s))), inference(negated_conjecture,[],[f2])).
fof(f2,conjecture,(man(s) => mortal(s)), file('x.p',unknown)).
fof(f1,axiom,(! [X0] : (man(X0) => mortal(X0))), file('x.p',unknown)).
% SZS output end Proof for x`;

describe("another prover's proof", () => {
  test.each([
    ['E', IN_THE_STYLE_OF_E, 'c_0_2', /no rule assume_negation/],
    ['Vampire', IN_THE_STYLE_OF_VAMPIRE, 'f9', /resolution has no status/],
  ])('in the style of %s is not judged', (_, proof, step, reason) => {
    expect(check(PROBLEM, proof)).toEqual({
      ok: false,
      isUndecided: true,
      step,
      reason: expect.stringMatching(reason),
    });
  });

  test.each([
    ['a symbol that the problem lacks', 'mortal(X1))', 'god(X1))', 'men', /no symbol god/],
    ['a stronger axiom', '(man(X1)=>mortal(X1))', 'mortal(X1)', 'men', /differs from men/],
    ['a weaker conjecture', '(man(s)=>mortal(s)), file', '(man(s)=>man(s)), file', 'goal', /differs from goal/],
    ['a conjecture that is assumed', 'goal, conjecture', 'goal, axiom', 'goal', /not a premise/],
    ['a step that does not follow', '(man(s)), inference', '(~man(s)), inference', 'c_0_5', /false in a model/],
    ['a nested step that does not follow', '[c_0_3, c_0_5]', '[c_0_3]', 'c_0_6', /false in a model/],
    ['the status of a model', 'Theorem', 'CounterSatisfiable', undefined, /no refutation shows/],
  ])('is refused for %s', (_, from, to, step, reason) => {
    const verdict = check(PROBLEM, IN_THE_STYLE_OF_E.replace(from, to));
    expect(verdict).toEqual({ ok: false, step, reason: expect.stringMatching(reason) });
  });

  test.each([
    ['that only keeps satisfiability', 'man(sk), inference(skolemize,[status(esa)],[men])'],
    ['with a parent that is not shown', 'man(s), inference(rw,[status(thm)],[men, theory(equality)])'],
    ['about distinct objects', '"a" != "b", inference(distinct,[status(thm)],[men])'],
    ['about numerals', '1 != 2, inference(distinct,[status(thm)],[men])'],
  ])('is not blamed for a step %s', (_, step) => {
    const proof = IN_THE_STYLE_OF_E.replace('cnf(c_0_4', `cnf(more, plain, ${step}).\n$&`);
    expect(check(PROBLEM, proof).isUndecided).toBe(true);
  });

  test('is never verified, even if the foreign step is one that the refutation does not need', () => {
    const proof = "cnf(a, axiom, p, file('x.p', a)). cnf(b, plain, p, inference(copy, [status(thm)], [a])).";
    const end = "cnf(no, axiom, $false, file('x.p', no)).";
    const verdict = check('cnf(a, axiom, p). cnf(no, axiom, $false).', proof + end);
    expect(verdict).toMatchObject({ ok: false, isUndecided: true, step: 'b' });
  });
});

describe('the command says NotVerified, with the reason and exit code 1', () => {
  const notVerified = (reason) => ({
    code: 1,
    stdout: expect.stringMatching(new RegExp(`SZS status NotVerified.*${reason}`, 's')),
  });

  test('for a proof by another prover', async () => {
    expect(await run(['check', file('mortal.p', PROBLEM), '-'], IN_THE_STYLE_OF_E)).toMatchObject(
      notVerified('at step c_0_2'),
    );
  });

  test.each([[[]], [['--json']]])('for a saturation printed with %j', async (flags) => {
    const problem = file('open.p', SATISFIABLE);
    const { stdout } = await run([problem, '--strategy', 'default', ...flags]);
    expect(await run(['check', problem, '-'], stdout)).toMatchObject(notVerified('a saturation.*--audit'));
  });
});

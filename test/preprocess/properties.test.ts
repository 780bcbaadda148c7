import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausify } from '../../src/preprocess/clausify';
import { readInputFormulas } from '../../src/preprocess/input-formulas';
import { clauseNormalForm } from '../../src/preprocess/normal-form';
import { SymbolTable } from '../../src/preprocess/symbols';
import { closedFormula, interpretation, problemText } from './arbitraries';
import { clauseConstraints, extendsToModel, formulaConstraints, holds } from './models';
import { derivationOf, objectionTo, parse } from './support';

const runs = (numRuns) => ({ seed: 4, numRuns });

test('an interpretation satisfies a formula exactly if it extends to a model of its clauses', () => {
  const property = fc.property(closedFormula(4), interpretation, (text, cells) => {
    const statements = parse(`fof(f, axiom, ${text}).`);
    const symbols = new SymbolTable(statements);
    const [premise] = readInputFormulas(statements, symbols);
    const clauses = clauseNormalForm(premise, symbols.signature).map(({ literals }) => literals);
    const constraints = clauseConstraints(symbols.signature, clauses, 2);
    expect(extendsToModel(constraints, 2, cells)).toBe(holds(statements[0].formula, 2, cells));
  });
  fc.assert(property, runs(300));
});

test('a problem has a model of a given size exactly if its clauses have', () => {
  const property = fc.property(problemText, fc.integer({ min: 1, max: 2 }), (text, size) => {
    const statements = parse(text);
    const withRole = (role) => statements.filter((each) => each.role === role).map(({ formula }) => formula);
    const [axioms, conjectures] = [withRole('axiom'), withRole('conjecture')];
    if (conjectures.length > 0) axioms.push({ kind: 'not', operand: { kind: 'and', operands: conjectures } });
    const { signature, clauses } = clausify(statements);
    const constraints = clauseConstraints(
      signature,
      clauses.map(({ literals }) => literals),
      size,
    );
    expect(extendsToModel(constraints, size)).toBe(extendsToModel(formulaConstraints(axioms, size), size));
  });
  fc.assert(property, runs(1000));
});

test('the checker accepts the derivation of every clause', () => {
  const large = closedFormula(5).map((text) => `fof(f, conjecture, ${text}). fof(g, axiom, ${text}).`);
  const property = fc.property(fc.oneof(large, { arbitrary: problemText, weight: 3 }), (text) => {
    const statements = parse(text);
    expect(objectionTo(statements, derivationOf(clausify(statements)))).toBeUndefined();
  });
  fc.assert(property, runs(200));
});

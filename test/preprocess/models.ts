/** Finite models, by brute force. An interpretation maps cells such as `f(0,1)` to values, and may be partial. */

/** An evaluation that needs a cell without a value throws that cell. */
function lookUp(cells, name, args, isPredicate) {
  const cell = `${name}(${args})`;
  if (!cells.has(cell)) throw { cell, isPredicate };
  return cells.get(cell);
}

const range = (size) => [...Array(size).keys()];

/** The truth value of a syntax tree. */
export function holds(formula, size, cells, values = {}) {
  const term = (t) => (t.kind === 'variable' ? values[t.name] : lookUp(cells, t.name, t.args.map(term), false));
  const part = (f) => holds(f, size, cells, values);
  switch (formula.kind) {
    case 'truth':
      return formula.value;
    case 'atom':
      return lookUp(cells, formula.name, formula.args.map(term), true) === 1;
    case 'equation':
      return term(formula.left) === term(formula.right);
    case 'not':
      return !part(formula.operand);
    case 'and':
      return formula.operands.every(part);
    case 'or':
      return formula.operands.some(part);
    case 'binary': {
      const [a, b] = [part(formula.left), part(formula.right)];
      const table = { '=>': !a || b, '<=': a || !b, '<=>': a === b, '<~>': a !== b, '~|': !a && !b, '~&': !a || !b };
      return table[formula.connective];
    }
    default: {
      const [first, ...variables] = formula.variables;
      const body = variables.length > 0 ? { ...formula, variables } : formula.body;
      const instance = (value) => holds(body, size, cells, { ...values, [first.name]: value });
      return formula.kind === 'forall' ? range(size).every(instance) : range(size).some(instance);
    }
  }
}

/** Constraints for `extends`: each is a list of tests, one of which must pass. */
export function formulaConstraints(formulas, size) {
  return formulas.map((formula) => [(cells) => holds(formula, size, cells)]);
}

export function clauseConstraints(signature, clauses, size) {
  return clauses.flatMap((literals) => {
    let assignments = [{}];
    for (const code of new Set(literals.flatMap(({ atom }) => atom).filter((each) => each < 0))) {
      assignments = assignments.flatMap((values) => range(size).map((value) => ({ ...values, [code]: value })));
    }
    return assignments.map((values) =>
      literals.map(
        ({ positive, atom }) =>
          (cells) =>
            (evaluate(signature, atom, values, cells) === 1) === positive,
      ),
    );
  });
}

function evaluate(signature, flat, values, cells) {
  let next = 0;
  const term = () => {
    const code = flat[next++];
    if (code < 0) return values[code];
    const args = range(signature.arity(code)).map(term);
    if (signature.isEquality(code)) return Number(args[0] === args[1]);
    return lookUp(cells, signature.symbols[code].name, args, signature.isPredicate(code));
  };
  return term();
}

/** Whether the cells extend to a model. It branches on the constraint with the fewest ways left to be met. */
export function extendsToModel(constraints, size, cells = new Map()) {
  const open = [];
  let fewest;
  for (const tests of constraints) {
    const outcomes = tests.map((test) => attempt(test, cells));
    if (outcomes.includes(true)) continue;
    const unknowns = outcomes.filter((outcome) => outcome !== false);
    if (unknowns.length === 0) return false;
    if (!fewest || unknowns.length < fewest.length) fewest = unknowns;
    open.push(tests);
  }
  if (!fewest) return true;
  const [{ cell, isPredicate }] = fewest;
  return range(isPredicate ? 2 : size).some((value) => extendsToModel(open, size, new Map(cells).set(cell, value)));
}

function attempt(test, cells) {
  try {
    return test(cells);
  } catch (thrown) {
    if (thrown.cell) return thrown;
    throw thrown;
  }
}

/** Small random clause sets, and whether they have a model of given sizes, by a search that knows no symmetry. */
import { Random } from '../../src/term/random';

/** The sorts are numbers. A term is a variable's number, or an array of a symbol's name and its arguments. */
export function randomProblem(seed) {
  const random = new Random(seed);
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const sortCount = random.chance(25) ? 2 : 1;
  // The clauses respect finer sorts than are declared, which gives sort inference something to find.
  const fineCount = Math.max(sortCount, random.pick([1, 1, 2, 3]));
  const fine = () => random.below(fineCount);
  const equality = random.pick([0, 60, 100, 100]);
  const functions = [
    ...times(random.below(5), (i) => ({ name: `c${i}`, args: [], sort: fine() })),
    ...times(random.below(3), (i) => ({ name: `f${i}`, args: [fine()], sort: fine() })),
    ...times(random.below(2), () => ({ name: 'm', args: [fine(), fine()], sort: fine() })),
  ];
  const predicates = equality === 100 ? [] : times(2, (i) => ({ name: `p${i}`, args: times(i + 1, fine) }));
  const applied = ({ name, args }, depth) => [name, ...args.map((sort) => term(sort, depth - 1))];
  function term(sort, depth) {
    const fitting = functions.filter((each) => each.sort === sort && (depth > 0 || each.args.length === 0));
    if (fitting.length > 0 && random.chance(depth > 0 ? 75 : 35)) return applied(random.pick(fitting), depth);
    return sort + fineCount * random.pick([0, 0, 1]);
  }
  function literal() {
    const sort = fine();
    const atom = random.chance(equality) ? ['=', term(sort, 2), term(sort, 1)] : applied(random.pick(predicates), 3);
    return { isPositive: random.chance(55), atom };
  }
  const clauses = times(2 + random.below(4), () => times(random.pick([1, 1, 1, 2, 3]), literal));
  const declared = (sort) => sort % sortCount;
  const symbols = [...functions, ...predicates].map(({ name, args, sort }) => ({
    name,
    args: args.map(declared),
    sort: sort === undefined ? undefined : declared(sort),
  }));
  return { sortCount, symbols, clauses, sortOf: (variable) => declared(variable % fineCount) };
}

const variablesIn = (clause) => [
  ...new Set(clause.flatMap(({ atom }) => atom.flat(Infinity)).filter((each) => typeof each === 'number')),
];

export function textOf({ sortCount, symbols, clauses, sortOf }) {
  const term = (node) =>
    typeof node === 'number' ? `X${node}` : node.length === 1 ? node[0] : `${node[0]}(${node.slice(1).map(term)})`;
  const literal = ({ isPositive, atom }) =>
    atom[0] === '='
      ? `${term(atom[1])} ${isPositive ? '=' : '!='} ${term(atom[2])}`
      : `${isPositive ? '' : '~'}${term(atom)}`;
  const body = (clause) => clause.map(literal).join(' | ');
  if (sortCount === 1) return clauses.map((clause, i) => `cnf(a${i}, axiom, ${body(clause)}).`).join('\n');
  const type = ({ args, sort }) =>
    (args.length === 0 ? '' : `(${args.map((each) => `s${each}`).join(' * ')}) > `) +
    (sort === undefined ? '$o' : `s${sort}`);
  const prefix = (variables) =>
    variables.length === 0 ? '' : `![${variables.map((each) => `X${each}: s${sortOf(each)}`)}]: `;
  return [
    'tff(s0, type, s0: $tType). tff(s1, type, s1: $tType).',
    ...symbols.map((symbol) => `tff(${symbol.name}, type, ${symbol.name}: ${type(symbol)}).`),
    ...clauses.map((clause, i) => `tff(a${i}, axiom, ${prefix(variablesIn(clause))}(${body(clause)})).`),
  ].join('\n');
}

/** With `size` elements in the largest domain. It returns nothing if that takes too long to tell. */
export function hasModel(problem, size) {
  const smaller = Array.from({ length: size }, (_, i) => i + 1);
  const choices =
    problem.sortCount === 1
      ? [[size]]
      : smaller.flatMap((other) => [
          [size, other],
          [other, size],
        ]);
  const answers = choices.map((sizes) => hasModelOver(problem, sizes));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Tries all values for a cell that some instance is waiting for, until an instance is false or all are true. */
function hasModelOver({ symbols, clauses, sortOf }, sizes) {
  const ranges = new Map(symbols.map(({ name, sort }) => [name, sort === undefined ? 2 : sizes[sort]]));
  const instances = clauses.flatMap((clause) => {
    let assignments = [{}];
    for (const variable of variablesIn(clause))
      assignments = assignments.flatMap((each) =>
        Array.from({ length: sizes[sortOf(variable)] }, (_, value) => ({ ...each, [variable]: value })),
      );
    return assignments.map((assignment) => ({ clause, assignment }));
  });
  const cells = new Map();
  let steps = 20_000;

  /** A number, or else a cell that it needs. */
  function valueOf(node, assignment) {
    if (typeof node === 'number') return assignment[node];
    const args = node.slice(1).map((arg) => valueOf(arg, assignment));
    const needed = args.find((each) => typeof each === 'string');
    if (needed !== undefined) return needed;
    if (node[0] === '=') return Number(args[0] === args[1]);
    const cell = `${node[0]} ${args}`;
    return cells.get(cell) ?? cell;
  }

  function extend(pending) {
    if ((steps -= pending.length) < 0) return undefined;
    const open = [];
    let next;
    for (const instance of pending) {
      const values = instance.clause.map(({ atom }) => valueOf(atom, instance.assignment));
      if (values.some((value, i) => value === Number(instance.clause[i].isPositive))) continue;
      const needed = values.find((each) => typeof each === 'string');
      if (needed === undefined) return false;
      next ??= needed;
      open.push(instance);
    }
    if (next === undefined) return true;
    for (let value = 0; value < ranges.get(next.split(' ')[0]); value++) {
      cells.set(next, value);
      const answer = extend(open);
      if (answer !== false) return answer;
    }
    cells.delete(next);
    return false;
  }
  return extend(instances);
}

/** Random closed formulas, as text. They reuse three variable names, so shadowing and vacuous quantifiers abound. */

import fc from 'fast-check';

const variable = fc.constantFrom('X', 'Y', 'Z');
const simple = fc.oneof({ arbitrary: variable, weight: 4 }, fc.constantFrom('a', 'b'));
const term = fc.oneof(
  { arbitrary: simple, weight: 5 },
  simple.map((arg) => `f(${arg})`),
);
const quantifier = fc.constantFrom('!', '?');

const atom = fc.oneof(
  { arbitrary: fc.tuple(fc.constantFrom('p', 'q'), term).map(([name, arg]) => `${name}(${arg})`), weight: 5 },
  { arbitrary: fc.tuple(term, term).map(([s, t]) => `r(${s},${t})`), weight: 2 },
  fc.tuple(term, term).map(([s, t]) => `(${s} = ${t})`),
  fc.constantFrom('m', 'm', '$true', '$false'),
);

function open(depth) {
  if (depth === 0) return atom;
  const part = open(depth - 1);
  const connective = fc.constantFrom('&', '&', '|', '|', '<=>', '<=>', '=>', '<=', '<~>', '~|', '~&');
  const prefix = fc.oneof(
    fc.constantFrom('', '', '~'),
    fc.tuple(quantifier, fc.uniqueArray(variable, { minLength: 1, maxLength: 2 })).map(([q, xs]) => `${q}[${xs}]: `),
  );
  const compound = fc.tuple(part, connective, part).map((pieces) => `(${pieces.join(' ')})`);
  return fc.tuple(prefix, fc.oneof(atom, { arbitrary: compound, weight: 4 })).map((pieces) => pieces.join(''));
}

export function closedFormula(depth) {
  return fc
    .tuple(quantifier, quantifier, quantifier, open(depth))
    .map(([x, y, z, body]) => `${x}[X]: ${y}[Y]: ${z}[Z]: ${body}`);
}

/** Shaped like a definition, though it may be recursive or have a stray variable. */
const definition = fc.oneof(
  fc
    .tuple(fc.option(atom), fc.constantFrom('m', 'p(X)', '~q(X)', 'r(X,Y)', 'r(X,X)'), open(1))
    .map(([guard, head, body]) => `![X,Y,Z]: (${guard ? `${guard} => ` : ''}(${head} <=> ${body}))`),
  fc.tuple(fc.constantFrom('a', 'b', 'f(X)', 'g(X,Y)'), term).map(([head, body]) => `![X,Y,Z]: (${head} = ${body})`),
);

export const problemText = fc
  .array(
    fc.oneof(
      fc.tuple(fc.constantFrom('axiom', 'axiom', 'conjecture'), closedFormula(1)),
      fc.tuple(fc.constant('axiom'), definition),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((formulas) => formulas.map(([role, formula], i) => `fof(f${i}, ${role}, ${formula}).`).join('\n'));

/** A value for each cell of the symbols above, in a domain of two. */
export const interpretation = fc.array(fc.nat(1), { minLength: 13, maxLength: 13 }).map((values) => {
  const cells = 'a() b() m() f(0) f(1) p(0) p(1) q(0) q(1) r(0,0) r(0,1) r(1,0) r(1,1)'.split(' ');
  return new Map(cells.map((cell, i) => [cell, values[i]]));
});

% A symmetric, transitive relation that relates everything to something is reflexive.
% Status : Unsatisfiable

cnf(symmetry, axiom, ~related(X, Y) | related(Y, X)).
cnf(transitivity, axiom, ~related(X, Y) | ~related(Y, Z) | related(X, Z)).
cnf(seriality, axiom, related(X, partner(X))).
cnf(goal, negated_conjecture, ~related(a, a)).

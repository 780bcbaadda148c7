% The two atoms unify only without the occurs check.
% Status : Satisfiable

cnf(below_successor, axiom, less(X, s(X))).
cnf(irreflexivity, axiom, ~less(Y, Y)).

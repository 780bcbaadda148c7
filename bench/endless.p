% Status : Satisfiable
% A search that never ends: p holds of ever more terms, wide ones so that they fill memory.
% The goal cannot be reached, since no such term starts with g.
cnf(first, axiom, p(a)).
cnf(second, axiom, p(b)).
cnf(combine, axiom, ~p(X) | ~p(Y) | p(f(X,Y,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z))).
cnf(goal, negated_conjecture, ~p(g(X))).

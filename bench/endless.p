% Status : Satisfiable
% A search that never ends and fills memory fast: p holds of ever more and ever larger ground terms.
% The goal cannot be reached, since no such term starts with g.
cnf(first, axiom, p(a)).
cnf(second, axiom, p(b)).
cnf(combine, axiom, ~p(X) | ~p(Y) | p(f(X, f(Y, f(X, Y))))).
cnf(goal, negated_conjecture, ~p(g(X))).

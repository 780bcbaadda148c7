cnf(value, axiom, X != f(Y) | p(X, Y) | $false).
cnf(twice, axiom, g(X) = h(X, X)).
cnf(goal, negated_conjecture, ~p(f(g(a)), Z) | g(a) != h(a, a)).

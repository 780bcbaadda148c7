% Needs the rules that only tidy a clause.
cnf(untidy, axiom, $false | X != a | f(X, Y) != f(a, b) | p(X, Y) | ~$true).
cnf(goal, negated_conjecture, ~p(a, Z)).

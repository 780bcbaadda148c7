% If a function has a left inverse and a right inverse, the two agree.
% Status : Unsatisfiable

cnf(left_inverse, axiom, g(f(X)) = X).
cnf(right_inverse, axiom, f(h(X)) = X).
cnf(agreement, hypothesis, g(X) != h(X) | agree(X)).
cnf(goal, negated_conjecture, ~agree(a)).

% Zero is no successor and the successor is injective. Every model is infinite.
% Status : Satisfiable

cnf(zero_is_first, axiom, s(X) != zero).
cnf(injectivity, axiom, s(X) != s(Y) | X = Y).
cnf(one_is_not_two, negated_conjecture, s(zero) != s(s(zero))).

% Commutativity and idempotence do not imply associativity.
% Status : Satisfiable

cnf(commutativity, axiom, mult(X, Y) = mult(Y, X)).
cnf(idempotence, axiom, mult(X, X) = X).
cnf(not_associative, negated_conjecture, mult(mult(a, b), c) != mult(a, mult(b, c))).

% The group axioms do not imply commutativity. They complete to ten rewrite rules.
% Status : Satisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(not_commutative, negated_conjecture, mult(a, b) != mult(b, a)).

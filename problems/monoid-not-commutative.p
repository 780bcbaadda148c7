% The monoid axioms do not imply commutativity.
% Status : Satisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(right_identity, axiom, mult(X, e) = X).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(not_commutative, negated_conjecture, mult(a, b) != mult(b, a)).

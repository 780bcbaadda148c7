% A group in which every element squares to the identity is commutative.
% Status : Unsatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(exponent_two, hypothesis, mult(X, X) = e).
cnf(not_commutative, negated_conjecture, mult(a, b) != mult(b, a)).

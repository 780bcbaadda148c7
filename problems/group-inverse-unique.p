% In a group, an element that cancels a is the inverse of a.
% Status : Unsatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(b_cancels_a, hypothesis, mult(a, b) = e).
cnf(b_is_another, negated_conjecture, b != inv(a)).

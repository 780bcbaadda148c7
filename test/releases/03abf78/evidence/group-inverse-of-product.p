% The inverse of a product is the product of the inverses, in reverse order.
% Status : Unsatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(goal, negated_conjecture, inv(mult(a, b)) != mult(inv(b), inv(a))).

% A subset of a group that is closed under division is closed under products. Horn, with equality.
% Status : Unsatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(closed_under_division, hypothesis, ~member(X) | ~member(Y) | member(mult(X, inv(Y)))).
cnf(a_inside, hypothesis, member(a)).
cnf(b_inside, hypothesis, member(b)).
cnf(product_outside, negated_conjecture, ~member(mult(a, b))).

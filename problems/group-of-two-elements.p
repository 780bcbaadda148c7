% A group with at most two elements is commutative. Non-Horn, with a variable as the side of an equation.
% Status : Unsatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(left_inverse, axiom, mult(inv(X), X) = e).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(two_elements, hypothesis, X = e | X = g).
cnf(not_commutative, negated_conjecture, mult(a, b) != mult(b, a)).

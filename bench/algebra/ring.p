% The least ring with a unit that is not commutative has 8 elements.
% Status : CounterSatisfiable

cnf(sum_associative, axiom, add(add(X, Y), Z) = add(X, add(Y, Z))).
cnf(sum_commutative, axiom, add(X, Y) = add(Y, X)).
cnf(zero, axiom, add(zero, X) = X).
cnf(negative, axiom, add(minus(X), X) = zero).
cnf(associativity, axiom, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
cnf(left_identity, axiom, mult(e, X) = X).
cnf(right_identity, axiom, mult(X, e) = X).
cnf(left_distributive, axiom, mult(X, add(Y, Z)) = add(mult(X, Y), mult(X, Z))).
cnf(right_distributive, axiom, mult(add(X, Y), Z) = add(mult(X, Z), mult(Y, Z))).

cnf(commutativity, conjecture, mult(X, Y) = mult(Y, X)).

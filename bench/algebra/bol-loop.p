% The least left Bol loop that is no group has 8 elements.
% Status : CounterSatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(right_identity, axiom, mult(X, e) = X).
cnf(left_solution, axiom, mult(X, under(X, Y)) = Y).
cnf(left_cancellation, axiom, under(X, mult(X, Y)) = Y).
cnf(right_solution, axiom, mult(over(X, Y), Y) = X).
cnf(right_cancellation, axiom, over(mult(X, Y), Y) = X).
cnf(bol, axiom, mult(X, mult(Y, mult(X, Z))) = mult(mult(X, mult(Y, X)), Z)).

cnf(associativity, conjecture, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).

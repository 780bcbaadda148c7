% The least Moufang loop that is no group has 12 elements.
% Status : CounterSatisfiable

cnf(left_identity, axiom, mult(e, X) = X).
cnf(right_identity, axiom, mult(X, e) = X).
cnf(left_solution, axiom, mult(X, under(X, Y)) = Y).
cnf(left_cancellation, axiom, under(X, mult(X, Y)) = Y).
cnf(right_solution, axiom, mult(over(X, Y), Y) = X).
cnf(right_cancellation, axiom, over(mult(X, Y), Y) = X).
cnf(moufang, axiom, mult(mult(X, Y), mult(Z, X)) = mult(mult(X, mult(Y, Z)), X)).

cnf(associativity, conjecture, mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).

% The law of central groupoids completes to three rules, and has models with more than one element.
% Status : Satisfiable

cnf(central, axiom, mult(mult(X, Y), mult(Y, Z)) = Y).
cnf(nontrivial, negated_conjecture, a != b).

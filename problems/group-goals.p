% Three claims about groups, for --each-goal. The second is false, and so their conjunction is.
% Status : CounterSatisfiable
cnf(left_identity, axiom, mult(e,X) = X).
cnf(left_inverse, axiom, mult(inv(X),X) = e).
cnf(associativity, axiom, mult(mult(X,Y),Z) = mult(X,mult(Y,Z))).

fof(right_identity, conjecture, ![X]: mult(X,e) = X).
fof(commutativity, conjecture, ![X, Y]: mult(X,Y) = mult(Y,X)).
fof(double_inverse, conjecture, ![X]: inv(inv(X)) = X).

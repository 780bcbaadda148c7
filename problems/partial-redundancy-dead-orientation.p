% Commutativity makes the instances of the second equation with X > Y redundant. Only in those can
% its right side be the larger, so --crs never uses it from right to left.
% Status : Satisfiable

cnf(commutativity, axiom, h(Z, U) = h(U, Z)).
cnf(unorientable, axiom, f(g(Y), Y) = g(h(X, Y))).

% Commutativity makes the second equation redundant where X > Y, and only there can its right side be the larger,
% so --crs never uses it from right to left. Plain superposition may not stop, though a one-element model exists.
% Status : Satisfiable

cnf(commutativity, axiom, h(Z, U) = h(U, Z)).
cnf(unorientable, axiom, f(g(Y), Y) = g(h(X, Y))).

% With all symbols of weight 1, commutativity makes the second equation redundant where X > Y. Only there can its
% right side be the larger, so case analysis can rule out using it from right to left. With effort=full, it does.
% Status : Unsatisfiable

cnf(commutativity, axiom, h(Z, U) = h(U, Z)).
cnf(unorientable, axiom, f(g(Y), Y) = g(h(X, Y))).
cnf(goal, negated_conjecture, g(h(a, b)) != g(h(c, b))).

% A cycle of five vertices cannot be coloured with two colours.
% Status : Unsatisfiable

cnf(coloured, axiom, red(X) | blue(X)).
cnf(red_apart, axiom, ~edge(X, Y) | ~red(X) | ~red(Y)).
cnf(blue_apart, axiom, ~edge(X, Y) | ~blue(X) | ~blue(Y)).
cnf(edge_1, axiom, edge(v1, v2)).
cnf(edge_2, axiom, edge(v2, v3)).
cnf(edge_3, axiom, edge(v3, v4)).
cnf(edge_4, axiom, edge(v4, v5)).
cnf(edge_5, axiom, edge(v5, v1)).

% Commutativity makes the second equation redundant where X > a and where a > X. It is trivial
% where X = a, so --crs retires it.
% Status : Satisfiable

cnf(commutativity, axiom, f(Z, U) = f(U, Z)).
cnf(joinable, axiom, g(f(X, a)) = g(f(a, X))).

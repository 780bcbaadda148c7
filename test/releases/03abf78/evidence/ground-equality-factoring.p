% With a > b > c, the refutation needs an equality factoring whose second equation is not maximal.
% Status : Unsatisfiable

cnf(either, axiom, a = b | a = c).
cnf(same, axiom, b = c).
cnf(not_both, axiom, a != b | a != c).

% With a > b > c, the first clause can take part in a superposition only if the side conditions compare
% literals rather than terms.
% Status : Unsatisfiable

cnf(either, axiom, a = b | a = c).
cnf(not_b, axiom, a != b).
cnf(not_c, axiom, a != c).

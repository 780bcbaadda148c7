% The least orthomodular lattice that is not modular has 10 elements.
% Status : CounterSatisfiable

cnf(meet_commutative, axiom, meet(X, Y) = meet(Y, X)).
cnf(join_commutative, axiom, join(X, Y) = join(Y, X)).
cnf(meet_associative, axiom, meet(meet(X, Y), Z) = meet(X, meet(Y, Z))).
cnf(join_associative, axiom, join(join(X, Y), Z) = join(X, join(Y, Z))).
cnf(meet_absorbs, axiom, meet(X, join(X, Y)) = X).
cnf(join_absorbs, axiom, join(X, meet(X, Y)) = X).
cnf(top, axiom, join(X, perp(X)) = top).
cnf(bottom, axiom, meet(X, perp(X)) = bottom).
cnf(involution, axiom, perp(perp(X)) = X).
cnf(de_morgan, axiom, perp(join(X, Y)) = meet(perp(X), perp(Y))).
cnf(orthomodular, axiom, join(X, meet(perp(X), join(X, Y))) = join(X, Y)).

cnf(modular, conjecture, join(X, meet(Y, join(X, Z))) = meet(join(X, Y), join(X, Z))).

% A prize is in one of three boxes: not the tin one, and the oak one only if also the glass one.
% The proof needs "oak" != "glass", which holds of distinct objects without an axiom.
% Status : Unsatisfiable

cnf(somewhere, axiom, prize = "tin" | prize = "oak" | prize = "glass").
cnf(not_tin, axiom, prize != "tin").
cnf(oak_only_if_glass, axiom, prize != "oak" | prize = "glass").
cnf(elsewhere, negated_conjecture, prize = "tin" | prize = "oak").

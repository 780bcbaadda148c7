% No barber shaves exactly those who do not shave themselves. The proof needs factoring.
% Status : Unsatisfiable

cnf(shaves_the_others, axiom, shaves(X, X) | shaves(barber, X)).
cnf(shaves_only_those, axiom, ~shaves(X, X) | ~shaves(barber, X)).

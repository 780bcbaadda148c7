tff(peg, type, peg: $tType).
tff(next, type, next: peg > peg).
tff(fits, type, fits: (peg * $i) > $o).
tff(moves, axiom, ![X: peg]: next(X) != X).
tff(goal, conjecture, ![X: peg]: fits(X, hole)).

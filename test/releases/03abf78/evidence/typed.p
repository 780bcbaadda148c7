tff(peg, type, peg: $tType).
tff(fits, type, fits: (peg * $i) > $o).
tff(all, axiom, ![X: peg]: ?[Y: $i]: fits(X, Y)).
tff(goal, conjecture, ?[X: peg, Y: $i]: fits(X, Y)).

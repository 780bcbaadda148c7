fof(pair, axiom, ![X]: ?[Y, Z]: (r(X, Y) & r(Y, Z) & q(X))).
fof(half, axiom, ![X]: (s(X) <=> (q(X) & $true))).
fof(first, conjecture, ?[Y]: r(a, Y)).
fof(second, conjecture, s(a)).

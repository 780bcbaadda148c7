% Must a dense order have a least element? No, but these axioms
% have only infinite models, and ever more consequences. So the
% search goes on until you press Stop, or its time is up.

fof(irreflexive, axiom, ![X]: ~less(X, X)).
fof(transitive, axiom,
  ![X, Y, Z]: ((less(X, Y) & less(Y, Z)) => less(X, Z))).
fof(unbounded, axiom, ![X]: ?[Y]: less(X, Y)).
fof(dense, axiom,
  ![X, Z]: (less(X, Z) => ?[Y]: (less(X, Y) & less(Y, Z)))).

fof(least, conjecture, ?[X]: ![Y]: (X = Y | less(X, Y))).

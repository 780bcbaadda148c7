fof(wide, axiom, ![X]: ((a(X) & b(X) & c(X)) | (d(X) & e(X) & f(X)) | (g(X) & h(X) & ?[Y]: r(Y, X)))).
fof(goal, conjecture, (a(k) | d(k) | g(k)) & (b(k) | e(k) | h(k)) & (c(k) | f(k) | ?[Y]: r(Y, k))).

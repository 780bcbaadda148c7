fof(trees, axiom, tree("oak") & ~tree(7) & ![X]: f(X) != X).

fof(either, axiom, owns(ada) | owns(bo)).
fof(who, question, ?[W]: owns(W)).

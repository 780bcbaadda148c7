% A question asks for values of its variables.
% Whose grandparent is Ada?

fof(ada_ben, axiom, parent(ada, ben)).
fof(ada_cleo, axiom, parent(ada, cleo)).
fof(ben_dora, axiom, parent(ben, dora)).
fof(cleo_emil, axiom, parent(cleo, emil)).
fof(grandparent, axiom, ![X, Y, Z]:
  ((parent(X, Y) & parent(Y, Z)) => grandparent(X, Z))).

fof(who, question, ?[Who]: grandparent(ada, Who)).

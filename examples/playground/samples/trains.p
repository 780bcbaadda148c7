% Where can one go from Zürich, with any number of changes?
% parc lists the places, and shows that there are no others.

fof(west, axiom, train('Zürich', bern)).
fof(lake, axiom, train(bern, 'Genève')).
fof(south, axiom, train('Zürich', lugano)).
fof(island, axiom, train(dublin, cork)).
fof(direct, axiom, ![X, Y]: (train(X, Y) => route(X, Y))).
fof(change, axiom,
  ![X, Y, Z]: ((train(X, Y) & route(Y, Z)) => route(X, Z))).

fof(where, question, ?[Place]: route('Zürich', Place)).

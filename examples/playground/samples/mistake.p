% This problem has a mistake. Press Prove to see where,
% and put it right.

fof(humans_are_mortal, axiom, ![X]: (human(X) -> mortal(X))).
fof(socrates_is_human, axiom, human(socrates)).

fof(goal, conjecture, mortal(socrates)).

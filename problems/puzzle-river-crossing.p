% A farmer ferries a wolf, a goat and a cabbage across a river, never leaving the goat with either.
% The arguments of state are the banks of the farmer, the wolf, the goat and the cabbage.
% Status : Unsatisfiable

cnf(there, axiom, across(near, far)).
cnf(back, axiom, across(far, near)).
cnf(start, axiom, state(near, near, near, near)).
cnf(alone_to_goat, axiom, ~state(A, W, B, C) | ~across(A, B) | state(B, W, B, C)).
cnf(alone_from_goat, axiom, ~state(A, B, A, B) | ~across(A, B) | state(B, B, A, B)).
cnf(with_wolf, axiom, ~state(A, A, G, C) | ~across(A, B) | ~across(G, C) | state(B, B, G, C)).
cnf(with_goat, axiom, ~state(A, W, A, C) | ~across(A, B) | state(B, W, B, C)).
cnf(with_cabbage, axiom, ~state(A, W, G, A) | ~across(A, B) | ~across(W, G) | state(B, W, G, B)).
cnf(never_across, negated_conjecture, ~state(far, far, far, far)).

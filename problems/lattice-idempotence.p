% Idempotence follows from the absorption laws alone. The include selects just those.
% Status : Unsatisfiable

include('axioms/lattice.ax', [meet_absorbs, join_absorbs]).
cnf(goal, negated_conjecture, meet(a, a) != a).

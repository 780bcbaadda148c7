% In a lattice, if a is below b then the meet of a and c is below the join of b and d.
% Status : Unsatisfiable

include('axioms/lattice.ax').
cnf(a_below_b, hypothesis, meet(a, b) = a).
cnf(goal, negated_conjecture, meet(meet(a, c), join(b, d)) != meet(a, c)).

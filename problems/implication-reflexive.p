% In the Hilbert calculus with the axioms K and S, every proposition implies itself.
% Status : Unsatisfiable

cnf(modus_ponens, axiom, ~provable(implies(P, Q)) | ~provable(P) | provable(Q)).
cnf(axiom_k, axiom, provable(implies(P, implies(Q, P)))).
cnf(axiom_s, axiom, provable(implies(implies(P, implies(Q, R)), implies(implies(P, Q), implies(P, R))))).
cnf(goal, negated_conjecture, ~provable(implies(a, a))).

% Superposing the first equation into the goal makes its instances with X = a redundant,
% so --crc skips the superposition of the second.
% Status : Satisfiable

cnf(general, axiom, f(a, Y) = g(Y)).
cnf(special, axiom, f(a, b) = b).
cnf(goal, negated_conjecture, g(f(X, b)) != a).

% Satisfiable, but no search ends: these are the theorems of implicational logic, and the goal asks for a non-theorem.
% The wide symbol makes them fill memory fast.
cnf(modus_ponens, axiom, ~p(i(X,Y)) | ~p(X) | p(Y)).
cnf(weakening, axiom, p(i(X,i(Y,X)))).
cnf(distribution, axiom, p(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
cnf(wide, axiom, p(i(X,f(X,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z,Z)))).
cnf(goal, negated_conjecture, ~p(a)).

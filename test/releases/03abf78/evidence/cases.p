cnf(either, axiom, p(X) | q(Y)).
cnf(no_p, axiom, ~p(a) | ~p(b)).
cnf(no_q, axiom, ~q(a) | ~q(b)).

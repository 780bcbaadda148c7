% Finds the list whose reverse is [a, b, c].
% Status : Unsatisfiable

cnf(append_nil, axiom, append(nil, Ys) = Ys).
cnf(append_cons, axiom, append(cons(X, Xs), Ys) = cons(X, append(Xs, Ys))).
cnf(reverse_nil, axiom, reverse(nil) = nil).
cnf(reverse_cons, axiom, reverse(cons(X, Xs)) = append(reverse(Xs), cons(X, nil))).
cnf(goal, negated_conjecture, reverse(cons(X, cons(Y, cons(Z, nil)))) != cons(a, cons(b, cons(c, nil)))).

% Four has a square root, with arithmetic as a logic program. Horn, without equality.
% Status : Unsatisfiable

cnf(sum_zero, axiom, sum(zero, Y, Y)).
cnf(sum_step, axiom, ~sum(X, Y, Z) | sum(s(X), Y, s(Z))).
cnf(product_zero, axiom, product(zero, Y, zero)).
cnf(product_step, axiom, ~product(X, Y, P) | ~sum(Y, P, Z) | product(s(X), Y, Z)).
cnf(no_root, negated_conjecture, ~product(X, X, s(s(s(s(zero)))))).

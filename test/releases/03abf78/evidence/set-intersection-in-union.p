% The intersection of two sets is a subset of their union. Non-Horn, without equality.
% Status : Unsatisfiable

cnf(witness_inside, axiom, subset(A, B) | in(witness(A, B), A)).
cnf(witness_outside, axiom, subset(A, B) | ~in(witness(A, B), B)).
cnf(union_left, axiom, ~in(X, A) | in(X, union(A, B))).
cnf(union_right, axiom, ~in(X, B) | in(X, union(A, B))).
cnf(union_cases, axiom, ~in(X, union(A, B)) | in(X, A) | in(X, B)).
cnf(intersection_left, axiom, ~in(X, intersection(A, B)) | in(X, A)).
cnf(intersection_right, axiom, ~in(X, intersection(A, B)) | in(X, B)).
cnf(goal, negated_conjecture, ~subset(intersection(a, b), union(b, a))).

% In a ring, multiplying by zero gives zero.
% Status : Unsatisfiable

cnf(zero_is_neutral, axiom, plus(zero, X) = X).
cnf(minus_cancels, axiom, plus(minus(X), X) = zero).
cnf(plus_commutes, axiom, plus(X, Y) = plus(Y, X)).
cnf(plus_associates, axiom, plus(plus(X, Y), Z) = plus(X, plus(Y, Z))).
cnf(times_associates, axiom, times(times(X, Y), Z) = times(X, times(Y, Z))).
cnf(left_distributivity, axiom, times(X, plus(Y, Z)) = plus(times(X, Y), times(X, Z))).
cnf(right_distributivity, axiom, times(plus(X, Y), Z) = plus(times(X, Z), times(Y, Z))).
cnf(goal, negated_conjecture, times(a, zero) != zero).

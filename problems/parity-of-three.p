% Three need not be even. Horn, without equality.
% Status : Satisfiable

cnf(zero_is_even, axiom, even(zero)).
cnf(odd_before_even, axiom, ~even(s(X)) | odd(X)).
cnf(even_before_odd, axiom, ~odd(s(X)) | even(X)).
cnf(not_both, axiom, ~even(X) | ~odd(X)).
cnf(three_is_not_even, negated_conjecture, ~even(s(s(s(zero))))).

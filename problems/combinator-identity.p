% The combinators S and K can express the identity. The goal asks for it with a variable.
% Status : Unsatisfiable

cnf(s_rule, axiom, app(app(app(s, X), Y), Z) = app(app(X, Z), app(Y, Z))).
cnf(k_rule, axiom, app(app(k, X), Y) = X).
cnf(no_identity, negated_conjecture, app(I, moved_by(I)) != moved_by(I)).

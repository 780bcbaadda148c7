% With composition and self-application, every combinator has a fixed point.
% Status : Unsatisfiable

cnf(b_rule, axiom, app(app(app(b, X), Y), Z) = app(X, app(Y, Z))).
cnf(m_rule, axiom, app(m, X) = app(X, X)).
cnf(no_fixed_point, negated_conjecture, app(f, X) != X).

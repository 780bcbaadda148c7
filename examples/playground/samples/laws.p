% Which of these laws hold in every group? Each goal gets its
% own verdict, and one that is proved helps those after it.

fof(left_identity, axiom, ![X]: mult(e, X) = X).
fof(left_inverse, axiom, ![X]: mult(inv(X), X) = e).
fof(associativity, axiom,
  ![X, Y, Z]: mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).

fof(right_identity, conjecture, ![X]: mult(X, e) = X).
fof(double_inverse, conjecture, ![X]: inv(inv(X)) = X).
fof(own_inverse, conjecture, ![X]: inv(X) = X).
fof(commutativity, conjecture, ![X, Y]: mult(X, Y) = mult(Y, X)).

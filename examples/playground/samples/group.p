% A group in which every element squares to the identity is
% commutative. Remove exponent_two, and it need not be.

fof(left_identity, axiom, ![X]: mult(e, X) = X).
fof(left_inverse, axiom, ![X]: mult(inv(X), X) = e).
fof(associativity, axiom,
  ![X, Y, Z]: mult(mult(X, Y), Z) = mult(X, mult(Y, Z))).
fof(exponent_two, hypothesis, ![X]: mult(X, X) = e).

fof(commutativity, conjecture, ![X, Y]: mult(X, Y) = mult(Y, X)).

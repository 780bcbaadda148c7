% Swapping two cells of an array leaves the old value of the second in the first, even if they are one cell.
% Status : Unsatisfiable

cnf(read_same, axiom, read(write(A, I, V), I) = V).
cnf(read_other, axiom, I = J | read(write(A, I, V), J) = read(A, J)).
cnf(swap, hypothesis, swapped = write(write(a, i, read(a, j)), j, read(a, i))).
cnf(goal, negated_conjecture, read(swapped, i) != read(a, j)).

fof(three, axiom, $distinct(a, b, c)).
fof(goal, conjecture, "oak" != "elm" & 1 != 2 & a != c).

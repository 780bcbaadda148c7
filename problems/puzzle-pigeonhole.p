% Four pigeons do not fit into three holes, one to a hole.
% Status : Unsatisfiable

cnf(pigeon_1, axiom, sits(p1, h1) | sits(p1, h2) | sits(p1, h3)).
cnf(pigeon_2, axiom, sits(p2, h1) | sits(p2, h2) | sits(p2, h3)).
cnf(pigeon_3, axiom, sits(p3, h1) | sits(p3, h2) | sits(p3, h3)).
cnf(pigeon_4, axiom, sits(p4, h1) | sits(p4, h2) | sits(p4, h3)).
cnf(apart_1_2, axiom, ~sits(p1, H) | ~sits(p2, H)).
cnf(apart_1_3, axiom, ~sits(p1, H) | ~sits(p3, H)).
cnf(apart_1_4, axiom, ~sits(p1, H) | ~sits(p4, H)).
cnf(apart_2_3, axiom, ~sits(p2, H) | ~sits(p3, H)).
cnf(apart_2_4, axiom, ~sits(p2, H) | ~sits(p4, H)).
cnf(apart_3_4, axiom, ~sits(p3, H) | ~sits(p4, H)).

% In the manner of Sledgehammer's FOF with type guards. The goal is one for which subformulas are named.

% Explicit typings (1)
fof(gsy_c_Set_Ochoice_000tf__a, axiom,
    ((![B1]: is_a(choice_a(B1))))).

% Relevant facts (3)
fof(fact_0_choice__in, axiom,
    ((![A]: (A != bot_set_a => member_a(choice_a(A), A))))). % choice_in
fof(fact_1_subsetD, lemma,
    ((![A, B, C]: (less_eq_set_a(A, B) => (member_a(C, A) => member_a(C, B))))), [], [isabelle(elim)]). % subsetD
fof(fact_2_empty__def, definition,
    (bot_set_a = collect_a(cOMBK_bool_a(fFalse)))). % empty_def

% Conjectures (3)
fof(conj_0, hypothesis,
    (less_eq_set_a(s, t))).
fof(conj_1, hypothesis,
    ((s != bot_set_a & $true))).
fof(conj_2, conjecture,
    (((?[X]: (is_a(X) & member_a(X, t))) &
      ((p <=> (q <=> (r <=> (u <=> (v <=> w))))) <=> (w <=> (v <=> (u <=> (r <=> (q <=> p))))))))).

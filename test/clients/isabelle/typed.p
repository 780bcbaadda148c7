% In the manner of Sledgehammer's TF0 with the type encoding mono_native.

% Could-be-implicit typings (3)
tff(ty_n_t__List__Olist_It__Nat__Onat_J, type,
    list_nat : $tType).
tff(ty_n_t__Nat__Onat, type,
    nat : $tType).
tff(ty_n_t__HOL__Obool, type,
    bool : $tType).

% Explicit typings (8)
tff(sy_c_List_Olist_OCons_001t__Nat__Onat, type,
    cons_nat : (nat * list_nat) > list_nat).
tff(sy_c_List_Olist_ONil_001t__Nat__Onat, type,
    nil_nat : list_nat).
tff(sy_c_List_Orev_001t__Nat__Onat, type,
    rev_nat : list_nat > list_nat).
tff(sy_c_fFalse, type,
    fFalse : bool).
tff(sy_c_null, type,
    null_nat : list_nat > bool).
tff(sy_c_pp, type,
    pp : bool > $o).
tff(sy_v_thesis____, type,
    thesis : $o).
tff(sy_v_xs, type,
    xs : list_nat).

% Relevant facts (4)
tff(fact_0_list_Oexhaust, axiom,
    ((![Y : list_nat]: (Y != nil_nat => (~ (![X21 : nat, X22 : list_nat]: Y != cons_nat(X21, X22))))))). % list.exhaust
tff(fact_1_rev__rev__ident, axiom,
    ((![Xs : list_nat]: rev_nat(rev_nat(Xs)) = Xs)), [], [isabelle(simp), isabelle(rank, 998)]). % rev_rev_ident
tff(fact_2_null__def, axiom,
    ((![Xs : list_nat]: (pp(null_nat(Xs)) <=> Xs = nil_nat))), [], [isabelle_non_rec_def, isabelle_rank(996)]). % null_def
tff(fact_3__092_060open_062xs_A_092_060noteq_062_A_091_093_092_060close_062, axiom,
    (null_nat(xs) = fFalse)). % \<open>xs \<noteq> []\<close>

% Helper facts (1)
tff(help_pp_1_1_U, axiom,
    ((~ pp(fFalse)))).

% Conjectures (2)
tff(conj_0, hypothesis,
    ((![Y : nat, Ys : list_nat]: (xs = cons_nat(Y, Ys) => thesis)))).
tff(conj_1, conjecture,
    (thesis)).

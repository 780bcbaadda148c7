% A loop keeps the greatest element of a[0..i) in best.
% One more step preserves that invariant.

tff(a, type, a: $int > $int).
tff(i, type, i: $int).
tff(best, type, best: $int).
tff(next, type, next: $int).

tff(invariant, hypothesis, ![K: $int]:
  (($lesseq(0, K) & $less(K, i)) => $lesseq(a(K), best))).
tff(step, hypothesis, next = $ite($less(best, a(i)), a(i), best)).

tff(preserved, conjecture, ![K: $int]:
  (($lesseq(0, K) & $lesseq(K, i)) => $lesseq(a(K), next))).

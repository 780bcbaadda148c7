; A stack that is not empty is its top, pushed onto the rest.
; The script asserts the opposite, so Unsatisfiable means proved.

(declare-sort Item 0)
(declare-datatype Stack ((empty) (put (top Item) (below Stack))))
(declare-const s Stack)

(assert (! (not ((_ is empty) s)) :named not-empty))
(assert (! (distinct s (put (top s) (below s))) :named denial))
(check-sat)

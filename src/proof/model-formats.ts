/** `fi` has the roles `fi_domain`, `fi_functors` and `fi_predicates`, which TPTP has replaced by `interpretation`. */
export const MODEL_FORMATS = ['fi', 'interpretation'] as const;
export type ModelFormat = (typeof MODEL_FORMATS)[number];

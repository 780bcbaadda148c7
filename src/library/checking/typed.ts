/** What checking needs for a problem in a richer logic. Under Node it is part of a bundle of its own. */
export { checkTypedProof } from '../../check/typed/proof';
export { readTyped } from '../typed-input';

/** All that proving needs for a problem in a richer logic. Under Node it is loaded as a bundle of its own. */
export { Translator } from '../translation/translator';
export { parseTypedFile } from '../txf/parser';
export { typedProblemOf } from '../txf/reader';
export { untypedFormula } from '../txf/untyped';
export { readTyped } from './typed-input';

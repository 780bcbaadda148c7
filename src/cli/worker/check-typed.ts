/** What `parc check` loads only for a problem in a richer logic, and a search only to evaluate in its model. */
export * from '../../library/checking/typed';
export { responsesTo } from './responses';

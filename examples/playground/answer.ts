/** The status, and the sentences that explain it. A screen reader announces them when they change. */
import type { ProveResult } from 'parc';
import { byId, element } from './dom';
import { type Meaning, MEANINGS } from './meanings';

export function showState(title: string, sentence: string, tone: Meaning['tone'] | 'idle' | 'busy'): void {
  const answer = byId('answer', HTMLElement);
  answer.dataset.tone = tone;
  answer.replaceChildren(element('h2', title), element('p', sentence));
}

export function showAnswer(result: ProveResult): void {
  const { sentence, tone } = MEANINGS[result.status];
  showState(result.status, sentence, tone);
  const remarks = result.comments.map((comment) => element('small', comment));
  byId('answer', HTMLElement).append(...errorOf(result), ...answersOf(result), ...remarks);
}

function errorOf({ error }: ProveResult): HTMLElement[] {
  if (!error) return [];
  const place = error.location && element('strong', `Line ${error.location.line}, column ${error.location.column}: `);
  return [element('p', place ?? '', ...withCode(error.sentence))];
}

/** parc puts backquotes around the pieces of a problem that it names. */
function withCode(sentence: string): (HTMLElement | string)[] {
  return sentence.split(/`(.+?)`/).map((part, index) => (index % 2 === 1 ? element('code', part) : part));
}

function answersOf({ answers }: ProveResult): HTMLElement[] {
  if (!answers) return [];
  const tuples = answers.map((terms) => (terms.length === 1 ? terms[0] : `(${terms.join(', ')})`));
  return [element('p', element('strong', 'Answer: '), element('code', tuples.join(' or ')))];
}

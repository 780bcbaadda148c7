/** The status, and the sentences that explain it. A screen reader announces them when they change. */
import type { FoundAnswer, GoalResult, ProveResult } from 'parc';
import { byId, element, withCode } from './dom';
import { MEANINGS, type Tone } from './meanings';
import { writeAnswer } from './terms';

/** A question with endless answers gets megabytes of them, which nobody would read. */
const MOST_CHARACTERS_LISTED = 20_000;

type Details = Pick<ProveResult, 'answers' | 'answerTerms' | 'allAnswers' | 'comments'>;

export function showState(title: string, sentence: string, tone: Tone): void {
  const answer = byId('answer', HTMLElement);
  answer.dataset.tone = tone;
  answer.replaceChildren(element('h2', title), element('p', sentence));
}

export function showAnswer(result: ProveResult): void {
  const { sentence, tone } = MEANINGS[result.status];
  showState(result.status, result.goals ? tallyOf(result.goals) : sentence, tone);
  byId('answer', HTMLElement).append(...errorOf(result), ...detailsOf(result));
}

/** The answers to a question, and parc's remarks. Those say whether the answers are all, and which sizes have no model. */
export function detailsOf(details: Details): HTMLElement[] {
  return [...answersOf(details), ...details.comments.map((comment) => element('small', comment))];
}

function tallyOf(goals: readonly GoalResult[]): string {
  const count = (tone: Tone): number => goals.filter(({ status }) => MEANINGS[status].tone === tone).length;
  const [proved, refuted] = [count('proof'), count('model')];
  return `Goals: ${proved} proved, ${refuted} refuted, ${goals.length - proved - refuted} open.`;
}

function errorOf({ error }: ProveResult): HTMLElement[] {
  if (!error) return [];
  const place = error.location && element('strong', `Line ${error.location.line}, column ${error.location.column}: `);
  return [element('p', place ?? '', ...withCode(error.sentence))];
}

function answersOf({ answers, answerTerms, allAnswers }: Details): HTMLElement[] {
  if (!answers) return [];
  const proved = element('code', writeAnswer({ tuples: answers, terms: answerTerms ?? null }));
  if (!allAnswers || allAnswers.length < 2) return [element('p', element('strong', 'Answer: '), proved)];
  return [listOf(allAnswers), element('small', 'The proof is only of ', proved, '.')];
}

function listOf(answers: readonly FoundAnswer[]): HTMLElement {
  const shown: (HTMLElement | string)[] = [];
  let count = 0;
  for (let room = MOST_CHARACTERS_LISTED; room > 0 && count < answers.length; count++) {
    const text = writeAnswer(answers[count]);
    shown.push(' ', element('code', text));
    room -= text.length;
  }
  const title = `${count < answers.length ? `The first ${count} of ` : ''}${answers.length} answers:`;
  return Object.assign(element('p', element('strong', title), ...shown), { className: 'answers' });
}

/** The line above the evidence that says what the checker has found, or what the page is waiting for. */
import type { CheckResult } from 'parc';
import { byId, element, withCode } from './dom';
import type { Tone } from './meanings';

const TONES: Readonly<Partial<Record<CheckResult['status'], Tone>>> = { VerifiedGood: 'proof', VerifiedBad: 'error' };
const line = byId('checking', HTMLElement);

export function showCheck({ status, comments, error }: CheckResult): void {
  line.dataset.tone = TONES[status] ?? 'open';
  line.replaceChildren(element('b', status), ' ', ...withCode(error?.sentence ?? comments.join(' ')));
}

export function showWaiting(sentence: string): void {
  line.dataset.tone = 'busy';
  line.replaceChildren(sentence);
}

export function clearCheck(): void {
  line.replaceChildren();
}

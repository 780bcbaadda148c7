/**
 * What follows a status. A proof or a model can take far longer to write than to find, so the status leaves the worker
 * first, and the rest in pieces. A limit that comes meanwhile cuts the evidence short, and does not take the answer away.
 */
import { formatAnswer } from '../proof/answers';
import type { ModelFormat } from '../proof/model-formats';
import type * as Render from '../render/render';
import type { Answer, Evidence, EvidenceKind } from '../strategy/answer';
import { answerData, dataOf } from './data';
import type { Outcome } from './outcome';
import type { ProofFormat } from './task';

/** An answer that comes just before the time limit still gets this long for its evidence. */
export const LEAST_WRITING_MS = 1000;

/** In characters, of evidence that has to be one string. It is half of what V8 allows, to leave room for escapes. */
export const LONGEST_STRING = 2 ** 28;
export const TOO_LONG: Pick<Outcome, 'comments'> = { comments: [`It has more than ${LONGEST_STRING} characters.`] };

const CHARACTERS_PER_PIECE = 2 ** 16;

export interface EvidenceOptions {
  /** Whether the proof, saturation or model is wanted. */
  readonly explain: boolean;
  readonly proofFormat: ProofFormat;
  /** Without it, a model is in tables if the proof format is `text`, and otherwise in `fi`. */
  readonly modelFormat?: ModelFormat;
  /** Whether typed data is wanted beside the text. */
  readonly data?: boolean;
}

/** The outcome is settled, and pieces follow. */
export interface Decision {
  readonly kind: 'decided';
  readonly outcome: Outcome;
  /** What the text will be, if any is wanted. */
  readonly evidence?: EvidenceKind;
}

/**
 * The answers to a question come before any text, and the data of the evidence after it. Each text consists of whole lines,
 * without the last line end.
 */
export interface Piece extends Pick<Outcome, 'answers' | 'data'> {
  readonly kind: 'piece';
  /** Counts from 0. A worker that has started over sends the first ones again. */
  readonly number: number;
  readonly text?: string;
}

export type Renderers = Pick<typeof Render, 'renderProof' | 'renderModel'>;

/** Sends all that is wanted of the evidence, if anything, and returns the answer without it. */
export function sendEvidence(
  { evidence, ...answer }: Answer,
  options: EvidenceOptions,
  renderers: Renderers,
  send: (message: Decision | Piece) => void,
): Outcome {
  if (!evidence || !(options.explain || evidence.answers)) return answer;
  const outcome = { ...answer, modelForm: modelFormOf(evidence, options) };
  send({ kind: 'decided', outcome, evidence: options.explain ? evidence.kind : undefined });
  let number = 0;
  const tuples = evidence.answers?.();
  if (tuples) {
    const data = options.data ? { answerTerms: answerData(tuples) } : undefined;
    send({ kind: 'piece', number: number++, answers: formatAnswer(tuples), data });
  }
  if (!options.explain) return outcome;
  let characters = 0;
  for (const text of gathered(linesOf(evidence, options, renderers))) {
    characters += text.length;
    send({ kind: 'piece', number: number++, text });
  }
  if (options.data) send({ kind: 'piece', number, data: dataOf(evidence, characters) });
  return outcome;
}

/** The answer with all of its evidence at once, for a run that goes on after it. */
export function withEvidence(answer: Answer, options: EvidenceOptions, renderers: Renderers): Outcome {
  const pieces: Piece[] = [];
  const outcome = sendEvidence(answer, options, renderers, (each) => each.kind === 'piece' && pieces.push(each));
  return assembled(outcome, options.explain ? answer.evidence?.kind : undefined, pieces);
}

export function assembled(outcome: Outcome, evidence: Decision['evidence'], pieces: readonly Piece[]): Outcome {
  const text = pieces.flatMap((piece) => piece.text ?? []).join('\n');
  const data = pieces.reduce<Outcome['data']>(
    (all, piece) => (piece.data ? { ...all, ...piece.data } : all),
    undefined,
  );
  return { ...outcome, answers: pieces.at(0)?.answers, data, ...(evidence && { [evidence]: text }) };
}

function modelFormOf({ structure, isInfinite }: Evidence, options: EvidenceOptions): Outcome['modelForm'] {
  if (structure && options.proofFormat === 'text' && options.modelFormat === undefined) return 'tables';
  return isInfinite ? 'infinite' : undefined;
}

function linesOf(evidence: Evidence, options: EvidenceOptions, renderers: Renderers): Iterable<string> {
  const { proofFormat, modelFormat = 'fi' } = options;
  if (evidence.structure && modelFormOf(evidence, options) === 'tables')
    return renderers.renderModel(evidence.structure()).split('\n');
  if (!evidence.derivation || proofFormat === 'tstp') return evidence.lines(modelFormat);
  return renderers.renderProof(evidence.derivation(), proofFormat).split('\n');
}

function* gathered(lines: Iterable<string>): Generator<string> {
  const waiting: string[] = [];
  let length = 0;
  for (const line of lines) {
    waiting.push(line);
    length += line.length;
    if (length < CHARACTERS_PER_PIECE) continue;
    yield waiting.splice(0).join('\n');
    length = 0;
  }
  if (waiting.length > 0) yield waiting.join('\n');
}

/** The proof, model or saturation behind an answer. */
import type { ProveResult } from 'parc';
import { byId } from './dom';

/** Laying out more than this would freeze the page. */
const MOST_CHARACTERS_SHOWN = 200_000;

const KINDS = [
  { field: 'proof', title: 'Proof', note: '' },
  { field: 'model', title: 'Model', note: '' },
  {
    field: 'saturation',
    title: 'Saturation',
    note: 'Nothing new follows from these clauses, and none is a contradiction. A short search found no finite model. For a longer one, look for “a finite model”.',
  },
] as const;

/** A result, or one goal of it. */
export type Evidence = Pick<ProveResult, 'proof' | 'model' | 'saturation'>;

/** A saturation has only one format, and is beyond the checker. */
export function isCheckable({ proof, model }: Evidence): boolean {
  return proof !== null || model !== null;
}

/** `repeated` is the same evidence in another format, if that is the one to show. */
export function showEvidence(evidence: Evidence | undefined, repeated?: Evidence): void {
  const kind = KINDS.find(({ field }) => evidence?.[field]);
  const hasFormats = evidence !== undefined && isCheckable(evidence);
  const shown = hasFormats && repeated ? repeated : evidence;
  const text = (kind && shown?.[kind.field]) ?? '';
  byId('evidence', HTMLElement).hidden = kind === undefined;
  byId('evidence-title', HTMLElement).textContent = kind?.title ?? '';
  byId('evidence-note', HTMLElement).textContent = kind && text ? kind.note : 'The search could not be repeated.';
  byId('evidence-text', HTMLElement).textContent = text.slice(0, MOST_CHARACTERS_SHOWN);
  byId('evidence-cut', HTMLElement).hidden = text.length <= MOST_CHARACTERS_SHOWN;
  byId('formats', HTMLElement).hidden = !hasFormats;
  byId('check', HTMLElement).hidden = !hasFormats;
  if (kind) offerDownload(`${kind.field}.txt`, text);
}

function offerDownload(name: string, text: string): void {
  const link = byId('download', HTMLAnchorElement);
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([text, '\n'], { type: 'text/plain;charset=utf-8' }));
  link.download = name;
}

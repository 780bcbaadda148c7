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
    note: 'Nothing new follows from these clauses, and none is a contradiction. For tables, look for a finite model.',
  },
] as const;

export function showEvidence(result: ProveResult | undefined): void {
  const kind = KINDS.find(({ field }) => result?.[field]);
  const text = (kind && result?.[kind.field]) ?? '';
  byId('evidence', HTMLElement).hidden = kind === undefined;
  byId('evidence-title', HTMLElement).textContent = kind?.title ?? '';
  byId('evidence-note', HTMLElement).textContent = kind?.note ?? '';
  byId('evidence-text', HTMLElement).textContent = text.slice(0, MOST_CHARACTERS_SHOWN);
  byId('evidence-cut', HTMLElement).hidden = text.length <= MOST_CHARACTERS_SHOWN;
  // A saturation has only one format.
  byId('formats', HTMLElement).hidden = kind?.field === 'saturation';
  if (kind) offerDownload(`${kind.field}.txt`, text);
}

function offerDownload(name: string, text: string): void {
  const link = byId('download', HTMLAnchorElement);
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([text, '\n'], { type: 'text/plain;charset=utf-8' }));
  link.download = name;
}

/** The user's version of each sample, kept in the browser's storage so that neither the picker nor a reload loses it. */
import { type Sample, SAMPLES } from './samples';

const OPEN = 'parc-playground/open';
const keyOf = ({ id }: Sample): string => `parc-playground/draft/${id}`;

export class Drafts {
  /** What the storage refused, because it is full or switched off. That lasts as long as the page. */
  private readonly unsaved = new Map<string, string | null>();

  /** Whether leaving the page would lose some text. */
  get areAtRisk(): boolean {
    return SAMPLES.some((sample) => typeof this.unsaved.get(keyOf(sample)) === 'string');
  }

  /** The sample that was open last. */
  get open(): Sample {
    return SAMPLES.find(({ id }) => id === this.read(OPEN)) ?? SAMPLES[0];
  }

  set open({ id }: Sample) {
    this.write(OPEN, id);
  }

  textOf(sample: Sample): string {
    return this.read(keyOf(sample)) ?? sample.text;
  }

  save(sample: Sample, text: string): void {
    this.write(keyOf(sample), text === sample.text ? null : text);
  }

  private read(key: string): string | null {
    if (this.unsaved.has(key)) return this.unsaved.get(key) ?? null;
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  private write(key: string, value: string | null): void {
    try {
      if (value === null) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
    }
  }
}

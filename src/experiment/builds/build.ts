/** Telling one build of a prover from another, by the content of its files. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import * as z from 'zod';
import type { ProverFiles } from './files';

/** A digest for each part of the prover. */
export const buildSchema = z.record(z.string(), z.string());
export type Build = z.infer<typeof buildSchema>;

const DIGEST_LENGTH = 12;
const MISSING = 'missing';

/** A part that only one build has is not a change, since a prover may be installed only on a cluster's nodes. */
export function changedParts(before: Build | undefined, now: Build): string[] {
  return Object.entries(before ?? {}).flatMap(([name, digest]) =>
    Object.hasOwn(now, name) && now[name] !== digest ? [name] : [],
  );
}

export class BuildWatch {
  readonly first: Build;
  private latest: Build;
  private stamp: string;

  constructor(private readonly files: ProverFiles) {
    this.stamp = stampOf(files);
    this.first = this.latest = buildOf(files);
  }

  /** This is cheap enough to call for each result, since the files are hashed again only if their metadata changed. */
  current(): Build {
    const stamp = stampOf(this.files);
    if (stamp !== this.stamp) [this.stamp, this.latest] = [stamp, buildOf(this.files)];
    return this.latest;
  }
}

function buildOf(files: ProverFiles): Build {
  const digestOf = (paths: readonly string[]): string => {
    const hash = createHash('sha256');
    for (const path of paths) hash.update(orMissing(() => readFileSync(path)));
    return hash.digest('hex').slice(0, DIGEST_LENGTH);
  };
  return Object.fromEntries(Object.entries(files).map(([name, paths]) => [name, digestOf(paths)]));
}

function stampOf(files: ProverFiles): string {
  const stamp = (path: string): string => {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  };
  return Object.values(files)
    .flat()
    .map((path) => orMissing(() => stamp(path)))
    .join();
}

/** A file can be gone in the middle of a rebuild, which is a change like any other. */
function orMissing<Value>(read: () => Value): Value | string {
  try {
    return read();
  } catch {
    return MISSING;
  }
}

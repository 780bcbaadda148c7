/** Something that the user can put right. Its message names the cause, and is shown without a stack trace. */
export class ExperimentError extends Error {}

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'there is no such file or directory',
  ENOTDIR: 'there is no such file or directory',
  EISDIR: 'it is a directory',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would exceed the limit on the size of a file',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EPIPE: 'its reader has gone away',
  ERR_BUFFER_TOO_LARGE: 'unpacked, it is too large',
  Z_BUF_ERROR: 'its gzip data is cut short',
  Z_DATA_ERROR: 'its gzip data is damaged',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error as Error).message;
}

/** Runs `action`, and reports a failure as "Cannot `what`: cause." */
export function trying<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ExperimentError ? error : new ExperimentError(`Cannot ${what}: ${causeOf(error)}.`);
  }
}

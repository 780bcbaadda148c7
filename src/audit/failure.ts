/** A claim of the search about redundancy did not hold. The message shows the claim and the instance that breaks it. */
export class AuditFailure extends Error {
  override readonly name = 'AuditFailure';
}

/** `details` are shown one a line, each under its label. */
export function fail(summary: string, details: Readonly<Record<string, string>>): never {
  const lines = Object.entries(details).map(([label, text]) => `  ${label}: ${text}`);
  throw new AuditFailure([`parc: audit failed: ${summary}`, ...lines].join('\n'));
}

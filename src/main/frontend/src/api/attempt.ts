/** The parameters that make a write a dry run, ask for its warnings, or make it safe to repeat. */
export interface Attempt {
  query?: { dryRun?: true; warn?: true; accept?: string[] };
  header?: { 'Idempotency-Key': string };
}

export const DRY_RUN: Attempt = { query: { dryRun: true } };

// crypto.randomUUID is missing where the console is served over plain HTTP.
export const randomId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');

/** However often a write is sent with these parameters, the server carries it out once. */
export function onlyOnce(): Attempt {
  return { header: { 'Idempotency-Key': randomId() } };
}

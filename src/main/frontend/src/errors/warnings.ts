import type { Attempt } from '../api/attempt';
import type { Warning } from '../api/types';
import { envelopeOf } from './ApiError';

export const warningsOf = (error: unknown): Warning[] => envelopeOf(error)?.warnings ?? [];

export const codesOf = (warnings: Warning[]) => [...new Set(warnings.map(({ code }) => code))];

/** By its words, which hold its figures. */
export const isAmong = (warning: Warning, warnings: Warning[]) =>
  warnings.some(({ code, message }) => code === warning.code && message === warning.message);

/** The server accepts a whole kind, and the user only what they have read. So it is asked without `accept` first. */
export async function heeding<Result>(
  send: (attempt: Attempt) => Promise<Result>,
  attempt: Attempt,
  accepted: Warning[],
): Promise<Result> {
  const query = { ...attempt.query, warn: true } as const;
  try {
    return await send({ ...attempt, query });
  } catch (error) {
    const raised = warningsOf(error);
    if (raised.length === 0 || !raised.every((warning) => isAmong(warning, accepted))) {
      throw error;
    }
    return send({ ...attempt, query: { ...query, accept: codesOf(raised) } });
  }
}

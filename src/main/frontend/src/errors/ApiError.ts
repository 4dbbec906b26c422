import type { Envelope } from '../api/types';
import { withLocalTimes } from '../i18n/formats';

export const NO_ANSWER = 0;

const STATUS_BY_NAME: Partial<Record<string, number>> = {
  bad_request: 400,
  not_found: 404,
  conflict: 409,
  content_too_large: 413,
};

/** A request that failed, with the service's error envelope if one arrived. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly envelope?: Envelope,
  ) {
    super(envelope?.message ?? `HTTP ${status}`);
  }

  static unreachable(): ApiError {
    return new ApiError(NO_ANSWER);
  }

  /** A stream has sent its 200 long before it fails, so the envelope's name has to give the status. */
  static inStream(envelope: Envelope): ApiError {
    return new ApiError(STATUS_BY_NAME[envelope.error] ?? 500, readable(envelope));
  }

  /** A proxy in front of the service answers with a page of its own, not with the envelope. */
  static async from(response: Response): Promise<ApiError> {
    const body: unknown = await response.json().catch(() => undefined);
    return new ApiError(response.status, isEnvelope(body) ? readable(body) : undefined);
  }
}

function readable({ message, fieldErrors, ...rest }: Envelope): Envelope {
  const faults = Object.entries(fieldErrors ?? {}).map(([path, fault]) => [path, withLocalTimes(fault)] as const);
  return { ...rest, message: withLocalTimes(message), ...(fieldErrors && { fieldErrors: Object.fromEntries(faults) }) };
}

export function isEnvelope(body: unknown): body is Envelope {
  return typeof body === 'object' && body !== null && 'correlationId' in body && 'message' in body;
}

export function envelopeOf(error: unknown): Envelope | undefined {
  return error instanceof ApiError ? error.envelope : undefined;
}

export function fieldErrorsOf(error: unknown): Record<string, string> {
  return envelopeOf(error)?.fieldErrors ?? {};
}

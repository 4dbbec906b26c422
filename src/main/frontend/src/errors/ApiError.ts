import type { Envelope } from '../api/types';
import { noDayText } from '../i18n/dayPattern';
import { withLocalDays, withLocalTimes } from '../i18n/formats';
import { currentTexts } from '../i18n/language';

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

/** The server words days and times for programs. A file has its own way to write a day, so its faults keep theirs. */
function readable({ message, fieldErrors, warnings, ...rest }: Envelope): Envelope {
  function local(text: string) {
    if (
      (rest.code === 'error.invalid.parameter' && /LocalDate|DateTime/.test(text)) ||
      text.includes('2026-03-31T22:30:00Z')
    ) {
      return noDayText();
    }
    const isRange =
      rest.code === 'error.constraint.violation' && /\b(from|start|startDate)\b.*\b(to|end|endDate)\b/.test(text);
    return isRange ? currentTexts().calendar.reversed : withLocalDays(withLocalTimes(text));
  }
  const faults = Object.entries(fieldErrors ?? {}).map(
    ([path, fault]) => [path, path.startsWith('rows[') ? withLocalTimes(fault) : local(fault)] as const,
  );
  return {
    ...rest,
    message: local(message),
    ...(fieldErrors && { fieldErrors: Object.fromEntries(faults) }),
    ...(warnings && { warnings: warnings.map((warning) => ({ ...warning, message: local(warning.message) })) }),
  };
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

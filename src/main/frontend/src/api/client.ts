import createClient from 'openapi-fetch';
import createQueryHooks from 'openapi-react-query';
import { ApiError } from '../errors/ApiError';
import { currentLanguage } from '../i18n/language';
import type { paths } from './schema';

/** Answers with a success or throws: an {@link ApiError} for every failure, a lost connection included. */
async function send(request: Request): Promise<Response> {
  request.headers.set('Accept-Language', currentLanguage());
  const response = await fetch(request).catch((cause: unknown) => {
    const timedOut = cause instanceof DOMException && cause.name === 'TimeoutError';
    throw request.signal.aborted && !timedOut ? cause : ApiError.unreachable();
  });
  if (!response.ok) {
    throw await ApiError.from(response);
  }
  return response;
}

export const api = createClient<paths>({ fetch: send });

/** Typed TanStack Query hooks: `queries.useQuery('get', '/api/suppliers')`. */
export const queries = createQueryHooks(api);

/** The body of an answer. It is there, since every failure has been thrown. */
export async function bodyOf<Body>(call: Promise<{ data?: Body }>): Promise<Body> {
  return (await call).data as Body;
}

/** OpenAPI describes a binary body as a string, so the file goes around the typed one. */
export const fileBody = (content: Blob, accept = 'application/json') => ({
  body: '',
  bodySerializer: () => content,
  headers: { 'Content-Type': 'application/octet-stream', Accept: accept },
});

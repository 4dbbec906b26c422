import type { Attempt } from '../api/attempt';
import { api, bodyOf, fileBody } from '../api/client';
import type { paths } from '../api/schema';
import type { Schemas } from '../api/types';
import { ApiError, isEnvelope } from '../errors/ApiError';
import { saveFile } from '../lists/download';
import { jsonLines } from './jsonLines';

type Parameters = paths['/api/imports/{kind}']['post']['parameters'];

export type Kind = Parameters['path']['kind'];
export type Options = Omit<NonNullable<Parameters['query']>, 'dryRun' | 'warn' | 'accept'>;
/** To people, past sales are a kind of their own. */
export type Content = Kind | 'demand';
export type Outcome = Schemas['ImportResult'];
export type Preview = Schemas['ImportPreview'];

export interface Progress {
  done: number;
  total: number;
}

export interface Upload {
  /** Tells this choice of a file from the next, which may have the same name. */
  id: number;
  name: string;
  content: Blob;
}

export interface Job {
  kind: Kind;
  upload: Upload;
  options: Options;
}

export function previewImport({ kind, upload, options }: Job, signal: AbortSignal): Promise<Preview> {
  const { map, sheet, encoding, header } = options;
  const params = { path: { kind }, query: { map, sheet, encoding, header } };
  return bodyOf(
    api.POST('/api/imports/{kind}/preview', { params, signal, ...fileBody(upload.content, 'application/json') }),
  );
}

/** Items, where the file cannot be read yet: the import will say why. */
export async function guessKind(
  upload: Upload,
  { sheet, encoding }: Options,
  signal: AbortSignal,
): Promise<Schemas['KindGuess']> {
  const guess = api.POST('/api/imports/kind', {
    params: { query: { sheet, encoding } },
    signal,
    ...fileBody(upload.content, 'application/json'),
  });
  return bodyOf(guess).catch(() => ({ kind: 'items', alternatives: [] }));
}

export async function saveFaultyRows({ kind, upload, options }: Job) {
  const { response } = await api.POST('/api/imports/{kind}/faults', {
    params: { path: { kind }, query: options },
    parseAs: 'stream',
    ...fileBody(upload.content, 'text/csv, application/json'),
  });
  await saveFile(response);
}

/** Runs the import, or its dry run, and reports its progress on the way. */
export async function runImport(
  { kind, upload, options }: Job,
  { query, header }: Attempt,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<Outcome> {
  const { response } = await api.POST('/api/imports/{kind}', {
    params: { path: { kind }, query: { ...options, ...query }, header },
    parseAs: 'stream',
    signal,
    ...fileBody(upload.content, 'application/x-ndjson'),
  });
  for await (const line of response.body ? jsonLines(response.body) : []) {
    if (isEnvelope(line)) {
      throw ApiError.inStream(line);
    }
    if (!isProgress(line)) {
      return line as Outcome;
    }
    onProgress(line);
  }
  throw ApiError.unreachable();
}

function isProgress(line: unknown): line is Progress {
  return typeof line === 'object' && line !== null && 'done' in line;
}

export const contentOf = ({ kind, options }: Job): Content => (options.as === 'DEMAND' ? 'demand' : kind);

import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { DRY_RUN, type Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { RevaluationRequest } from '../api/types';

export type Parts = Omit<RevaluationRequest, 'note'>;
export type EffectPreview = ReturnType<typeof usePreview>;

export function revalue(body: RevaluationRequest, params: Attempt, signal?: AbortSignal) {
  return bodyOf(api.POST('/api/revaluations', { params, body, signal }));
}

/** What a revaluation would do, asked by dry run after a pause in typing. Null asks nothing. */
export function usePreview(parts: Parts | null) {
  const wanted = parts && JSON.stringify(parts);
  const [asked] = useDebouncedValue(wanted, 300);
  const { data, error, isPending } = useQuery({
    queryKey: ['preview', asked],
    queryFn: ({ signal }) => revalue({ note: 'Preview', ...(JSON.parse(asked ?? '') as Parts) }, DRY_RUN, signal),
    enabled: asked !== null,
    staleTime: 'static',
    gcTime: 0,
  });
  const waiting = wanted !== null && (wanted !== asked || isPending);

  return { shown: wanted !== null, waiting, result: waiting ? undefined : data, error: waiting ? null : error };
}

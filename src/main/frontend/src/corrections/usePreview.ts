import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { DRY_RUN, type Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Profile, RevaluationRequest } from '../api/types';
import { PROFILE_KEY, queryClient } from '../api/queryClient';

export type Parts = Omit<RevaluationRequest, 'note'>;
export type EffectPreview = ReturnType<typeof usePreview>;

/** An administrator's costs may come late. The preview says when they do. */
export function revalue(body: RevaluationRequest, { query, header }: Attempt, signal?: AbortSignal) {
  const late = queryClient.getQueryData<Profile>(PROFILE_KEY)?.role === 'ADMIN' || undefined;
  return bodyOf(api.POST('/api/revaluations', { params: { query: { ...query, late }, header }, body, signal }));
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

import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';

/** What saving the form would answer, asked by dry run after a pause in typing. Nothing while that is unknown or refused. */
export function useRehearsal<Result>(
  form: { values: object; rehearse: () => Promise<Result> },
  ready: boolean,
  ...alsoOn: unknown[]
): Result | undefined {
  const id = useId();
  const wanted = JSON.stringify([form.values, alsoOn]);
  const [asked] = useDebouncedValue(wanted, 300);
  const { data } = useQuery({
    queryKey: ['rehearsal', id, wanted],
    queryFn: form.rehearse,
    enabled: ready && asked === wanted,
    staleTime: 'static',
    gcTime: 0,
  });
  return data;
}

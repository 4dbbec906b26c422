import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from '../i18n/language';
import { FailureAlert } from './FailureAlert';

export interface Loadable<Data> {
  data: Data | undefined;
  error: unknown;
  refetch: () => unknown;
}

interface Props<Data> {
  query: Loadable<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's data, or why it is not there. What was loaded stays when a refresh fails, open forms with it. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: Props<Data>) {
  return (
    <>
      {error != null && <FailureAlert error={error} onRetry={() => void refetch()} />}
      {data === undefined ? error == null && <Loading /> : children(data)}
    </>
  );
}

export function Loading() {
  const t = useTexts();
  return (
    <Center p="xl" role="status" aria-label={t.common.loading} aria-busy>
      <Loader size="sm" />
    </Center>
  );
}

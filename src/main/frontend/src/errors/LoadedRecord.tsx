import { Stack } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { notify } from '../ui/notify';
import { envelopeOf } from './ApiError';
import { kindOf } from './kinds';
import { Loaded, type Loadable } from './Loaded';

interface Props<Data> {
  query: Loadable<Data>;
  list: string;
  children: (record: Data) => ReactNode;
}

/** A screen's record. When there is none, the user returns to the list with a notice. */
export function LoadedRecord<Data>({ query, list, children }: Props<Data>) {
  const navigate = useNavigate();
  const notice = kindOf(query.error) === 'missing' ? envelopeOf(query.error)?.message : undefined;

  useEffect(() => {
    if (notice) {
      notify(notice, 'yellow');
      void navigate(list, { replace: true });
    }
  }, [notice, list, navigate]);

  return notice ? null : (
    <Stack>
      <Loaded query={query}>{children}</Loaded>
    </Stack>
  );
}

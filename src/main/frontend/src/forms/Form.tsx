import { Alert, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { FailureAlert } from '../errors/FailureAlert';
import { useTexts } from '../i18n/language';
import type { ServerForm } from './useServerForm';

export type FormState = Pick<ServerForm, 'failure' | 'saving' | 'reloaded' | 'submit' | 'reload'>;

export const scrollIntoView = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

export function Form({ form, children }: { form: FormState; children: ReactNode }) {
  const t = useTexts();
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        form.submit();
      }}
    >
      <Stack gap="sm">
        {form.failure !== undefined && (
          <div ref={scrollIntoView} style={{ scrollMarginTop: 80 }}>
            <FailureAlert error={form.failure} onRetry={form.submit} onReload={form.reload} />
          </div>
        )}
        {form.reloaded && <Alert role="status">{t.failure.reloaded}</Alert>}
        {children}
      </Stack>
    </form>
  );
}

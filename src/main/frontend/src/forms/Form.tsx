import { Alert, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { FailureAlert } from '../errors/FailureAlert';
import { WarningNotes } from '../errors/WarningNotes';
import { useTexts } from '../i18n/language';
import { ConflictChoice } from './ConflictChoice';
import type { ServerForm } from './useServerForm';

export type FormState = Pick<
  ServerForm,
  'failure' | 'saving' | 'reloaded' | 'submit' | 'reload' | 'warnings' | 'accept' | 'conflicts' | 'settle'
>;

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
        {form.reloaded && form.conflicts.length === 0 && <Alert role="status">{t.failure.reloaded}</Alert>}
        {form.conflicts.map((conflict) => (
          <ConflictChoice
            key={`${conflict.within?.line.key ?? ''}.${conflict.field}`}
            conflict={conflict}
            onSettle={(value) => form.settle(conflict, value)}
          />
        ))}
        <WarningNotes warnings={form.warnings} onAccept={form.accept} />
        {children}
      </Stack>
    </form>
  );
}

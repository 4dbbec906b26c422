import { Alert, Text } from '@mantine/core';
import { Lock } from 'lucide-react';
import { api, bodyOf, queries } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import type { Schemas } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { ISO_DAY, readDay } from '../i18n/typedInput';
import { useFormats } from '../i18n/useFormats';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import type { ReactNode } from 'react';
import { useRehearsal } from '../forms/useRehearsal';

const CHANGES_SHOWN = 5;

export function Closing({ title, children }: { title?: string; children?: ReactNode }) {
  const t = useTexts();
  const format = useFormats();
  const books = queries.useQuery('get', '/api/books');
  const stateOf = (day: string | null | undefined) => (day ? t.closing.closedThrough(format.day(day)) : t.closing.open);

  return (
    <Panel
      title={title ?? t.closing.title}
      aside={
        <DialogButton label={t.closing.change} icon={Lock} needs="ADMIN" size="xs" disabled={!books.data}>
          {books.data && <ClosingForm books={books.data} stateOf={stateOf} />}
        </DialogButton>
      }
    >
      <Loaded query={books}>
        {({ closedThrough, changes }) => (
          <div>
            <Text size="sm" fw={500} mb={4}>
              {stateOf(closedThrough)}
            </Text>
            {changes.slice(0, CHANGES_SHOWN).map((change) => (
              <Detail key={change.createdAt}>
                {[format.instant(change.createdAt), change.createdBy, stateOf(change.closedThrough)].join(' · ')}
              </Detail>
            ))}
          </div>
        )}
      </Loaded>
      {children}
    </Panel>
  );
}

const closingValues = (books: Schemas['BooksResponse']) => ({
  version: books.version,
  closedThrough: books.closedThrough ?? '',
});

function ClosingForm({
  books,
  stateOf,
}: {
  books: Schemas['BooksResponse'];
  stateOf: (day?: string | null) => string;
}) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: closingValues(books),
    reload: async () => closingValues(await bodyOf(api.GET('/api/books'))),
    send: (values, params) =>
      bodyOf(api.PUT('/api/books', { params, body: { ...values, closedThrough: values.closedThrough || null } })).catch(
        (refusal: unknown) => {
          // The dialog must show what the other person has closed.
          refreshScreen();
          throw refusal;
        },
      ),
    notice: (saved) => stateOf(saved.closedThrough),
  });
  const typed = form.values.closedThrough;
  const closed = books.closedThrough;
  const reopens = closed && (!typed || readDay(typed, ISO_DAY)) && typed < closed;
  const months = useRehearsal(form, Boolean(reopens))?.monthEffects ?? [];

  return (
    <DialogForm form={form}>
      <Text size="sm">{stateOf(books.closedThrough)}</Text>
      <DayField
        label={t.closing.lastDay}
        description={t.closing.hint}
        data-autofocus
        {...form.field('closedThrough')}
      />
      {reopens && (
        <Alert color="yellow" role="status">
          {typed ? t.closing.reopens(format.day(typed), format.day(closed)) : t.closing.reopensAll}
          {months.map(({ month, effect }) => (
            <div key={month}>
              {t.closing.monthMoves(
                format.month(month),
                format.moneyChange(effect.purchasesCost),
                format.moneyChange(effect.cogsCost),
                format.moneyChange(effect.writeOffCost),
              )}
            </div>
          ))}
        </Alert>
      )}
    </DialogForm>
  );
}

import dayjs from 'dayjs';
import { ISO_DAY } from '../i18n/typedInput';
import { Alert, Button, Group, NativeSelect, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, bodyOf, queries } from '../api/client';
import { NewBillButton } from '../bills/BillForm';
import { BillTable } from '../bills/BillTable';
import { ReadInvoiceButton } from '../bills/InvoiceIntake';
import { Closing } from '../corrections/Closing';
import { FailureAlert } from '../errors/FailureAlert';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useListParams } from '../lists/useListParams';
import { useMay, useSession } from '../session/session';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { JournalStep } from './JournalStep';
import { OldStockStep } from './OldStockStep';
import { UnbilledStep } from './UnbilledStep';

const MONTHS_OFFERED = 36;

/** The steps of closing a month, in the order in which a bookkeeper takes them. */
export function MonthEndScreen() {
  const t = useTexts();
  const format = useFormats();
  const { today } = useSession().settings;
  const list = useListParams();
  const drafts = useListParams('date,asc', 'drafts.');
  const months = Array.from({ length: MONTHS_OFFERED }, (_, ago) =>
    dayjs(today).subtract(ago, 'month').format('YYYY-MM'),
  );
  const month = months.find((each) => each === list.get('month')) ?? months[1] ?? '';
  const lastDay = dayjs(month).endOf('month').format(ISO_DAY);
  const period = { from: `${month}-01`, to: lastDay < today ? lastDay : today };
  return (
    <Screen
      title={t.monthEnd.title}
      actions={
        <NativeSelect
          aria-label={t.monthEnd.month}
          data={months.map((value) => ({ value, label: format.month(value) }))}
          value={month}
          onChange={(event) => list.set({ month: event.currentTarget.value })}
        />
      }
    >
      <Panel
        title={t.monthEnd.drafts}
        aside={
          <Group gap="xs">
            <ReadInvoiceButton size="xs" />
            <NewBillButton size="xs" />
          </Group>
        }
      >
        <BillTable
          list={drafts}
          filter={{ status: 'DRAFT', endDate: period.to }}
          empty={t.monthEnd.noDrafts(format.day(period.to))}
        />
      </Panel>
      <UnbilledStep asOf={period.to} />
      <OldStockStep asOf={period.to} />
      <CheckStep />
      <Closing title={t.monthEnd.closing}>
        {lastDay < today ? (
          <CloseMonth day={lastDay} />
        ) : (
          <Text size="sm" c="dimmed">
            {t.monthEnd.notOver}
          </Text>
        )}
      </Closing>
      <JournalStep period={period} />
    </Screen>
  );
}

function CheckStep() {
  const t = useTexts();
  const allowed = useMay('AUDITOR');
  const check = useMutation({ mutationFn: () => bodyOf(api.GET('/api/admin/ledger-check')) });
  return (
    <Panel
      title={t.monthEnd.check}
      aside={
        <Button
          size="xs"
          variant="default"
          disabled={!allowed}
          title={allowed ? undefined : t.common.needsRole(t.roles.AUDITOR)}
          loading={check.isPending}
          onClick={() => check.mutate()}
        >
          {t.monthEnd.runCheck}
        </Button>
      }
    >
      <Text size="sm" c="dimmed">
        {t.monthEnd.checkHint}
      </Text>
      {check.error && <FailureAlert error={check.error} />}
      {check.data && (
        <Alert role="status" color={check.data.consistent ? 'brand' : 'red'} className="user-text">
          {check.data.consistent ? t.monthEnd.sound : [t.monthEnd.unsound, ...check.data.problems].join('\n')}
        </Alert>
      )}
    </Panel>
  );
}

function CloseMonth({ day }: { day: string }) {
  const t = useTexts();
  const format = useFormats();
  const books = queries.useQuery('get', '/api/books').data;
  const drafts =
    queries.useQuery('get', '/api/bills', { params: { query: { status: 'DRAFT', endDate: day, size: 1 } } }).data
      ?.totalElements ?? 0;
  return (
    books &&
    (books.closedThrough ?? '') < day && (
      <Group>
        <ConfirmButton
          label={t.monthEnd.closeThrough(format.day(day))}
          needs="ADMIN"
          variant="filled"
          className="wrapping"
          action={{
            question: [t.monthEnd.closeQuestion, drafts > 0 && t.monthEnd.draftsLeft(drafts)].filter(Boolean).join(' '),
            send: (params) => api.PUT('/api/books', { params, body: { version: books.version, closedThrough: day } }),
            notice: () => t.closing.closedThrough(format.day(day)),
          }}
        />
      </Group>
    )
  );
}

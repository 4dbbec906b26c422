import { Box, Group, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { api, bodyOf, queries } from '../api/client';
import type { Schemas } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { ExportMenu } from '../lists/ExportMenu';
import { optionsOf } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import type { Period } from '../reports/periods';
import { Total } from '../stock/BookedTotal';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';

export function JournalStep({ period }: { period: Period }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams(undefined, 'journal.');
  const per = list.oneOf('per', t.monthEnd.periods) ?? 'MONTH';
  const by = list.oneOf('by', t.monthEnd.groupings) ?? 'CATEGORY';
  const accounts = queries.useQuery('get', '/api/accounts').data;
  const journal = queries.useQuery(
    'get',
    '/api/analytics/journal',
    { params: { query: { ...period, per } } },
    { placeholderData: keepPreviousData },
  );
  const groups = queries.useQuery(
    'get',
    '/api/analytics/valuation/groups',
    { params: { query: { asOf: period.to, by } } },
    { placeholderData: keepPreviousData },
  );
  const readable = true;
  return (
    <>
      <Panel
        title={t.monthEnd.journal}
        aside={
          <Group gap="xs">
            <NativeSelect
              size="xs"
              aria-label={t.monthEnd.per}
              data={optionsOf(t.monthEnd.periods)}
              value={per}
              onChange={(event) => list.set({ per: event.currentTarget.value })}
            />
            <DialogButton label={t.monthEnd.accounts} needs="ADMIN" size="xs" width="md" disabled={!accounts}>
              {accounts && <AccountsForm accounts={accounts} />}
            </DialogButton>
            <ExportMenu list="journal" filter={{ ...period, per }} size="xs" />
          </Group>
        }
      >
        <Loaded query={journal}>
          {(rows) => (
            <DataTable
              label={t.monthEnd.journal}
              rows={rows}
              rowKey={(row) => `${row.date} ${row.text}`}
              empty={t.monthEnd.noPostings}
              columns={[
                {
                  title: t.monthEnd.posting,
                  cell: (row) => (
                    <>
                      {row.text}
                      <Detail>{format.day(row.date)}</Detail>
                      <Box hiddenFrom="xs">
                        <Detail>{`${t.monthEnd.debit} ${row.debit} · ${t.monthEnd.credit} ${row.credit}`}</Detail>
                      </Box>
                    </>
                  ),
                },
                { title: t.monthEnd.debit, from: 'xs', cell: (row) => <Account name={row.debit} /> },
                { title: t.monthEnd.credit, from: 'xs', cell: (row) => <Account name={row.credit} /> },
                { title: t.orders.amount, numeric: true, cell: (row) => format.money(row.amount) },
              ]}
            />
          )}
        </Loaded>
      </Panel>
      <Panel
        title={t.monthEnd.value(format.day(period.to))}
        aside={
          <Group gap="xs">
            <NativeSelect
              size="xs"
              aria-label={t.monthEnd.groupBy}
              data={optionsOf(t.monthEnd.groupings)}
              value={by}
              onChange={(event) => list.set({ by: event.currentTarget.value })}
            />
            <ExportMenu list="valuation-groups" filter={{ asOf: period.to, by, readable }} size="xs" />
          </Group>
        }
      >
        <Loaded query={groups}>
          {(rows) => (
            <>
              <Box mah={420} style={{ overflowY: 'auto' }} tabIndex={0}>
                <DataTable
                  label={t.monthEnd.groupings[by]}
                  rows={rows}
                  rowKey={(row) => row.name ?? ''}
                  empty={t.reports.noStock}
                  columns={[
                    {
                      title: t.common.name,
                      cell: (row) => <span className="user-text">{row.name ?? t.monthEnd.noGroup}</span>,
                    },
                    { title: t.items.stockValue, numeric: true, cell: (row) => format.money(row.stockValue) },
                  ]}
                />
              </Box>
              <Total
                label={t.reports.totalValue}
                text={format.money(rows.reduce((sum, row) => sum + row.stockValue, 0))}
              />
            </>
          )}
        </Loaded>
        <Group gap="xs">
          <ExportMenu list="financial-summary" label={t.reports.financial} filter={{ ...period, readable }} size="xs" />
          <ExportMenu list="valuation" label={t.reports.valuation} filter={{ asOf: period.to, readable }} size="xs" />
          <ExportMenu
            list="movements"
            label={t.stock.history}
            filter={{ startDate: period.from, endDate: period.to, readable }}
            size="xs"
          />
          <ExportMenu
            list="bills"
            label={t.bills.title}
            filter={{ status: 'BOOKED', startDate: period.from, endDate: period.to }}
            size="xs"
          />
        </Group>
      </Panel>
    </>
  );
}

const ACCOUNTS = ['stock', 'openingStock', 'purchases', 'priceVariance', 'production', 'cogs', 'writeOff'] as const;

/** One that has not been named is called by its key, which the export has too. */
function Account({ name }: { name: string }) {
  const t = useTexts();
  const key = ACCOUNTS.find((each) => each === name);
  return (
    <span className="user-text" title={key && t.events.fields[key]}>
      {name}
    </span>
  );
}

function AccountsForm({ accounts }: { accounts: Schemas['AccountsResponse'] }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: accounts,
    reload: () => bodyOf(api.GET('/api/accounts')),
    send: (body, params) => bodyOf(api.PUT('/api/accounts', { params, body })),
    notice: () => t.common.saved(t.monthEnd.accounts),
  });
  return (
    <DialogForm form={form}>
      <Text size="sm" c="dimmed">
        {t.monthEnd.accountsHint}
      </Text>
      <SimpleGrid cols={2} verticalSpacing="sm">
        {ACCOUNTS.map((name) => (
          <TextInput key={name} label={t.events.fields[name]} autoComplete="off" {...form.field(name)} />
        ))}
      </SimpleGrid>
    </DialogForm>
  );
}

import { Group, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { api, bodyOf, queries } from '../api/client';
import type { Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Total } from '../stock/BookedTotal';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';

export function UnbilledStep({ asOf }: { asOf: string }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('receivedAt,asc', 'unbilled.');
  const books = queries.useQuery('get', '/api/books').data;
  const filter = { asOf, supplierId: list.get('supplierId') };
  const unbilled = queries.useQuery(
    'get',
    '/api/analytics/unbilled-receipts',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  return (
    <Panel
      title={t.monthEnd.unbilled}
      aside={
        <Group gap="xs">
          <DialogButton label={t.monthEnd.billsFrom} needs="ADMIN" size="xs" disabled={!books}>
            {books && <BillsFromForm books={books} />}
          </DialogButton>
          <ExportMenu list="unbilled-receipts" filter={{ ...filter, readable: true }} size="xs" />
        </Group>
      }
    >
      <Text size="sm" c="dimmed">
        {[
          t.monthEnd.unbilledHint(format.day(asOf)),
          books?.billsFrom && t.monthEnd.billedBefore(format.day(books.billsFrom)),
        ]
          .filter(Boolean)
          .join(' ')}
      </Text>
      <Group justify="space-between" align="flex-end">
        <SupplierFilter list={list} />
        <Total label={t.reports.totalValue} text={format.money(unbilled.data?.totalValue)} />
      </Group>
      <PagedTable
        label={t.monthEnd.unbilled}
        query={unbilled}
        list={list}
        rowKey={(row) => row.entryId}
        empty={t.monthEnd.allBilled}
        columns={[
          { title: t.common.date, sort: 'receivedAt', cell: (row) => format.dayOfInstant(row.receivedAt) },
          {
            title: t.items.item,
            cell: (row) => (
              <RecordLink
                list="items"
                id={row.itemId}
                name={row.itemName}
                detail={[row.supplierName, row.reference, row.deliveryNote, row.quantity < 0 && t.monthEnd.creditDue]
                  .filter(Boolean)
                  .join(' · ')}
              />
            ),
          },
          {
            title: t.common.quantity,
            sort: 'quantity',
            numeric: true,
            cell: (row) => format.quantity(row.quantity, row.unit),
          },
          { title: t.stock.value, sort: 'value', numeric: true, cell: (row) => format.money(row.value) },
        ]}
      />
    </Panel>
  );
}

function BillsFromForm({ books }: { books: Schemas['BooksResponse'] }) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: { billsFrom: books.billsFrom ?? '' },
    send: ({ billsFrom }, params) => bodyOf(api.PUT('/api/books', { params, body: { billsFrom: billsFrom || null } })),
    notice: ({ billsFrom }) => (billsFrom ? t.monthEnd.billedBefore(format.day(billsFrom)) : t.monthEnd.noneBilled),
  });
  return (
    <DialogForm form={form}>
      <DayField
        label={t.events.fields.billsFrom}
        description={t.monthEnd.billsFromHint}
        data-autofocus
        {...form.field('billsFrom')}
      />
    </DialogForm>
  );
}

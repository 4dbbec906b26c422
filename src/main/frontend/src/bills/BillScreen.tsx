import { Ban } from 'lucide-react';
import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { type Attempt, DRY_RUN } from '../api/attempt';
import { api, bodyOf, queries } from '../api/client';
import type { Bill } from '../api/types';
import { Attachments } from '../attachments/Attachments';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { DeleteButton } from '../forms/DeleteButton';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay, useSession } from '../session/session';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { EditBillButton } from './BillForm';
import { BillLines } from './BillLines';
import { BillBadge } from './BillTable';
import { BillEffect, BookBill, MatchTable } from './BookBill';

export function BillScreen() {
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={queries.useQuery('get', '/api/bills/{id}', { params: { path: { id } } })} list="/bills">
      {(bill) => <BillPage key={bill.id} bill={bill} />}
    </LoadedRecord>
  );
}

function BillPage({ bill }: { bill: Bill }) {
  const t = useTexts();
  const format = useFormats();
  const isDraft = bill.status === 'DRAFT';
  const editable = useMay('ADMIN') && isDraft;
  const own = useSession().settings.currency;
  return (
    <Screen
      title={bill.total < 0 ? t.bills.credit(bill.number) : t.bills.named(bill.number)}
      parent={{ to: '/bills', label: t.bills.title }}
      badges={<BillBadge bill={bill} />}
      actions={
        <>
          {isDraft && <EditBillButton bill={bill} />}
          {isDraft && (
            <DeleteButton
              name={bill.number}
              list="/bills"
              send={(attempt) => api.DELETE('/api/bills/{id}', { params: { ...attempt, path: { id: bill.id } } })}
            />
          )}
          {bill.status === 'BOOKED' && (
            <DialogButton label={t.corrections.void} icon={Ban} needs="ADMIN" width="md">
              <VoidForm bill={bill} />
            </DialogButton>
          )}
        </>
      }
    >
      <Panel>
        <Facts
          columns={4}
          facts={[
            [t.suppliers.supplier, <RecordLink list="suppliers" id={bill.supplierId} name={bill.supplierName} />],
            [t.bills.date, format.day(bill.date)],
            [t.bills.countsFrom, bill.countsFrom && bill.countsFrom !== bill.date ? format.day(bill.countsFrom) : null],
            [t.bills.total, format.moneyIn(bill.total, bill.currency)],
            [t.orders.rateOf(bill.currency), bill.currency === own ? null : format.exchangeRate(bill.exchangeRate)],
          ]}
        />
        <BillLines bill={bill} editable={editable} />
      </Panel>
      {editable && <BookBill key={bill.version} bill={bill} />}
      {bill.matches.length > 0 && (
        <Panel title={t.bills.matches}>
          <MatchTable matches={bill.matches} />
        </Panel>
      )}
      <Attachments owner="bills" id={bill.id} />
      <RecordChanges id={bill.id} />
    </Screen>
  );
}

function VoidForm({ bill }: { bill: Bill }) {
  const t = useTexts();
  const send = ({ query, header }: Attempt) =>
    bodyOf(
      api.POST('/api/bills/{id}/void', { params: { path: { id: bill.id }, query: { ...query, late: true }, header } }),
    );
  const form = useDialogForm({
    initial: {},
    send: (_, attempt) => send(attempt),
    notice: () => t.bills.voided(bill.number),
  });
  const preview = useQuery({
    queryKey: ['voiding', bill.id],
    queryFn: () => send(DRY_RUN),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <DialogForm form={form} submitLabel={t.corrections.void} destructive waiting={preview.isPending}>
      <Text size="sm">{t.bills.voidHint}</Text>
      <BillEffect answer={preview.data} waiting={preview.isPending} error={preview.error} />
    </DialogForm>
  );
}

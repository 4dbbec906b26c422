import { Alert, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type Attempt, DRY_RUN } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Bill } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { envelopeOf, fieldErrorsOf } from '../errors/ApiError';
import { Form } from '../forms/Form';
import { useServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { notify } from '../ui/notify';

/** What booking may need leave for. The user gives it by pressing the button that says so. */
const LEAVES = ['receive', 'overDelivery', 'receivedOn'] as const;

type Leaves = Partial<{ receive: true; overDelivery: true; receivedOn: string }>;

function book(bill: Bill, leaves: Leaves, { query, header }: Attempt) {
  return bodyOf(
    api.POST('/api/bills/{id}/book', {
      params: {
        path: { id: bill.id },
        query: { ...query, ...leaves, late: true },
        header: { ...header, 'If-Match': `"${bill.version}"` },
      },
    }),
  );
}

/** Tries the booking, and again with each leave that a refusal names. `notes` are those refusals. */
async function rehearse(
  bill: Bill,
  leaves: Leaves = {},
  notes: string[] = [],
): Promise<{ answer: Bill; leaves: Leaves; notes: string[] }> {
  try {
    return { answer: await book(bill, leaves, DRY_RUN), leaves, notes };
  } catch (error) {
    const [name, value] = envelopeOf(error)?.remedies?.[0]?.split('=') ?? [];
    const leave = LEAVES.find((each) => each === name && !leaves[each]);
    if (!leave) {
      throw error;
    }
    const expected = leave === 'receivedOn' || envelopeOf(error)?.code === 'purchasing.bill.too.many';
    return rehearse(
      bill,
      { ...leaves, [leave]: leave === 'receivedOn' ? value : true },
      expected ? notes : [...notes, ...Object.values(fieldErrorsOf(error))],
    );
  }
}

export function BookBill({ bill }: { bill: Bill }) {
  const t = useTexts();
  const format = useFormats();
  const ready = bill.lines.every((line) => line.itemId && line.unitKnown);
  const preview = useQuery({
    queryKey: ['booking', bill.id, bill.version],
    queryFn: () => rehearse(bill),
    enabled: ready,
    gcTime: 0,
  });
  const { answer, leaves = {}, notes = [] } = (!preview.error && preview.data) || {};
  const form = useServerForm({
    initial: {},
    send: (_, attempt) => book(bill, leaves, attempt),
    onSaved: () => notify(t.bills.booked(bill.number)),
  });
  const arriving = answer?.matches.filter(({ received }) => received).length ?? 0;
  return (
    <Panel title={t.bills.booking}>
      {ready ? (
        <Form form={form}>
          {arriving > 0 && (
            <Alert color={notes.length > 0 ? 'yellow' : 'blue'} role="status" className="user-text">
              {[
                ...notes,
                t.bills.willReceive(arriving),
                leaves.receivedOn && t.bills.arrivesOn(format.day(leaves.receivedOn)),
              ]
                .filter(Boolean)
                .join(' ')}
            </Alert>
          )}
          {answer && answer.matches.length > 0 && <MatchTable matches={answer.matches} />}
          <BillEffect answer={answer} waiting={preview.isPending} error={preview.error} />
          <Group justify="flex-end">
            <Button type="submit" loading={form.saving} disabled={!answer}>
              {arriving > 0 ? t.bills.bookAndReceive : answer?.lateOn ? t.closing.bookLate : t.stock.book}
            </Button>
          </Group>
        </Form>
      ) : (
        <Text size="sm">{t.bills.notReady}</Text>
      )}
    </Panel>
  );
}

export function BillEffect({ answer, waiting, error }: { answer?: Bill; waiting: boolean; error: Error | null }) {
  const result = answer?.effect
    ? { effect: answer.effect, reached: answer.reached ?? [], lateOn: answer.lateOn ?? null }
    : undefined;
  return <EffectBox preview={{ shown: true, waiting, error, result }} />;
}

export function MatchTable({ matches }: { matches: Bill['matches'] }) {
  const t = useTexts();
  const format = useFormats();
  const added = ({ difference, landedCost }: Bill['matches'][number]) =>
    format.moneyChange(difference + landedCost || null);
  return (
    <DataTable
      label={t.bills.matches}
      rows={matches}
      rowKey={(match) => `${match.line ?? ''} ${match.entryId}`}
      columns={[
        {
          title: t.bills.receipt,
          cell: (match) => (
            <RecordLink
              list="items"
              id={match.itemId}
              name={match.itemName}
              detail={[format.dayOfInstant(match.receivedAt), match.received && t.bills.withThisBill]
                .filter(Boolean)
                .join(' · ')}
            />
          ),
        },
        {
          title: t.common.quantity,
          numeric: true,
          cell: (match) => format.quantity(match.quantity || null, match.unit),
        },
        {
          title: t.bills.billed,
          numeric: true,
          cell: (match) => format.money(match.line == null ? null : match.amount),
        },
        {
          title: t.bills.difference,
          numeric: true,
          from: 'sm',
          cell: (match) => format.moneyChange(match.difference || null),
        },
        {
          title: t.corrections.landedCost,
          numeric: true,
          from: 'sm',
          cell: (match) => format.moneyChange(match.landedCost || null),
        },
        { title: t.bills.added, numeric: true, from: 'xs', cell: added },
      ]}
    />
  );
}

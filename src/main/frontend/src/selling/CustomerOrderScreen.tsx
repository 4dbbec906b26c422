import { Box, Group, Text } from '@mantine/core';
import { Ban, PackageCheck, Pencil } from 'lucide-react';
import { useParams } from 'react-router';
import { api, queries } from '../api/client';
import { type Entry, type Reservation } from '../api/types';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { type Column, DataTable } from '../lists/DataTable';
import { PdfButton } from '../lists/PdfButton';
import { useListParams } from '../lists/useListParams';
import { Total } from '../stock/BookedTotal';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { CustomerOrderForm } from './CustomerOrderForm';
import { OrderState } from './CustomerOrderTable';
import { HandOverButton } from './HandOverForm';
import { type OrderedLine } from './orderLines';

export function CustomerOrderScreen() {
  const t = useTexts();
  const format = useFormats();
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={queries.useQuery('get', '/api/reservations/{id}', { params: { path: { id } } })} list="/sales">
      {(order) => (
        <Screen
          title={order.reference}
          parent={{ to: '/sales', label: t.reservations.title }}
          badges={<OrderState order={order} />}
          actions={order.status === 'OPEN' && <Actions order={order} />}
        >
          <Panel>
            <Facts
              columns={4}
              facts={[
                [t.events.fields.customer, order.customer],
                [t.events.fields.address, order.address],
                [t.common.date, format.dayOfInstant(order.createdAt)],
                [t.events.fields.dueOn, order.dueOn && format.day(order.dueOn)],
                [t.reservations.until, order.expiresAt && format.instant(order.expiresAt)],
                [t.stock.note, order.note],
              ]}
            />
            <Lines order={order} />
          </Panel>
          <Deliveries id={order.id} />
          <RecordChanges id={order.id} />
        </Screen>
      )}
    </LoadedRecord>
  );
}

function Actions({ order }: { order: Reservation }) {
  const t = useTexts();
  const address = useListParams();
  const path = { id: order.id };
  return (
    <>
      <HandOverButton
        reservation={order}
        icon={PackageCheck}
        variant="filled"
        openFor={
          address.get('handOver') !== undefined && {
            onOpened: () => queueMicrotask(() => address.set({ handOver: null })),
          }
        }
      />
      <PdfButton
        label={t.reservations.pickList}
        load={() => api.GET('/api/reservations/{id}/pick-list', { params: { path }, parseAs: 'stream' })}
      />
      <DialogButton label={t.common.edit} title={t.reservations.edit} icon={Pencil} needs="USER" width="lg">
        <CustomerOrderForm order={order} />
      </DialogButton>
      <ConfirmButton
        label={t.reservations.release}
        icon={Ban}
        needs="USER"
        action={{
          question: t.reservations.releaseQuestion(order.reference),
          destructive: true,
          send: (attempt) => api.DELETE('/api/reservations/{id}', { params: { ...attempt, path } }),
          notice: () => t.reservations.released(order.reference),
        }}
      />
    </>
  );
}

function Lines({ order: { lines, status } }: { order: Reservation }) {
  const t = useTexts();
  const format = useFormats();
  const priced = lines.some(({ salePrice }) => salePrice != null);
  const quantity = (title: string, name: 'quantity' | 'fulfilled' | 'ready'): Column<OrderedLine> => ({
    title,
    numeric: true,
    cell: (line) => format.quantity(line[name] || null, line.unit),
  });
  return (
    <>
      <DataTable
        label={t.items.title}
        rows={lines}
        rowKey={(line) => `${line.itemId} ${line.salePrice ?? ''}`}
        columns={[
          {
            title: t.items.item,
            cell: (line) => (
              <>
                <RecordLink list="items" id={line.itemId} name={line.itemName} detail={line.sku} />
                {status === 'OPEN' && line.fulfilled > 0 && (
                  <Box hiddenFrom="xs">
                    <Detail>
                      {t.reservations.handedOver}: {format.quantity(line.fulfilled, line.unit)}
                    </Detail>
                  </Box>
                )}

                {line.parts.map((part) => (
                  <Detail key={part.itemId}>
                    {format.quantity(part.quantity, part.unit)} × {part.itemName}
                    {part.short > 0 && ` · ${t.reservations.short}: ${format.quantity(part.short, part.unit)}`}
                  </Detail>
                ))}
              </>
            ),
          },
          priced && {
            title: t.items.price,
            numeric: true,
            from: 'xs',
            cell: (line) => format.unitCost(line.salePrice),
          },
          quantity(t.reservations.ordered, 'quantity'),
          { ...quantity(t.reservations.handedOver, 'fulfilled'), from: status === 'OPEN' ? 'xs' : undefined },
          status === 'OPEN' && quantity(t.reservations.ready, 'ready'),
          status === 'OPEN' && {
            title: t.reservations.short,
            numeric: true,
            cell: (line) => (
              <Text span inherit c={line.short ? 'red.9' : undefined}>
                {format.quantity(line.short || null, line.unit)}
              </Text>
            ),
          },
        ]}
      />
      {priced && (
        <Total
          label={t.reservations.total}
          text={format.money(
            lines.reduce((cents, line) => cents + Math.round(line.quantity * (line.salePrice ?? 0) * 100), 0) / 100,
          )}
        />
      )}
      {priced && lines.some(({ salePrice }) => salePrice == null) && <Detail>{t.reservations.unpriced}</Detail>}
    </>
  );
}

function Deliveries({ id }: { id: string }) {
  const t = useTexts();
  const format = useFormats();
  const { data: deliveries = [] } = queries.useQuery('get', '/api/reservations/{id}/deliveries', {
    params: { path: { id } },
  });
  const entryText = (entry: Entry) =>
    [
      `${format.quantity(-entry.change, entry.unit)} × ${entry.itemName}`,
      entry.allocations.flatMap(({ lot }) => lot ?? []).join(', '),
      entry.voided ? t.corrections.voided : entry.reversedBy && t.stock.reversed,
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    deliveries.length > 0 && (
      <Panel title={t.reservations.deliveries}>
        {deliveries.map((delivery) => (
          <Group key={delivery.id} justify="space-between" align="flex-start" className="order-line">
            <Box flex="1 1 12rem" fz="sm" className="user-text">
              <Detail>{[format.instant(delivery.deliveredAt), delivery.createdBy].join(' · ')}</Detail>
              {delivery.entries.map(entryText).join('\n')}
            </Box>
            <PdfButton
              label={`${t.reservations.deliveryNote} ${delivery.number}`}
              size="xs"
              load={() =>
                api.GET('/api/reservations/{id}/deliveries/{deliveryId}/document', {
                  params: { path: { id, deliveryId: delivery.id } },
                  parseAs: 'stream',
                })
              }
            />
          </Group>
        ))}
      </Panel>
    )
  );
}

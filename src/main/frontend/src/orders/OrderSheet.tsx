import { Divider, Group, Text } from '@mantine/core';
import type { Order } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { useLocationPath } from '../places/placeQueries';
import { useSupplier } from '../suppliers/supplierValues';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { LineCost } from './LineCost';

/** The order as it stands. */
export function OrderSheet({ order }: { order: Order }) {
  const pathOf = useLocationPath();
  const t = useTexts();
  const format = useFormats();
  return (
    <Panel>
      <Facts
        columns={4}
        facts={[
          [t.suppliers.supplier, <Addressee order={order} />],
          [t.orders.placedAt, format.dayOfInstant(order.placedAt)],
          [t.orders.expectedOn, format.day(order.expectedOn)],
          [t.orders.buyer, order.createdBy],
          [t.sending.done, order.sentAt && `${format.instant(order.sentAt)}\n${order.sentTo ?? ''}`],
          [
            t.orders.rateOf(order.currency),
            order.exchangeRate == null || order.exchangeRate === 1 ? null : format.exchangeRate(order.exchangeRate),
          ],
          [t.places.deliverTo, pathOf(order.deliverToLocationId)],
        ]}
      />
      <DataTable
        label={t.orders.lines}
        rows={order.lines}
        rowKey={(line) => line.itemId}
        columns={[
          {
            title: t.items.item,
            cell: (line) => (
              <RecordLink
                list="items"
                id={line.itemId}
                name={line.itemName}
                detail={[line.sku, line.supplierSku && t.offers.theirs(line.supplierSku)].filter(Boolean).join(' · ')}
              />
            ),
          },
          {
            title: t.common.quantity,
            numeric: true,
            cell: (line) => (
              <>
                {format.quantity(line.quantity, line.unit)}
                <Detail>
                  {line.packName &&
                    line.packSize &&
                    `${format.number(line.quantity / line.packSize)} × ${line.packName}`}
                </Detail>
              </>
            ),
          },
          order.status !== 'DRAFT' && {
            title: t.orders.received,
            numeric: true,
            screenOnly: true,
            cell: (line) => (
              <>
                {format.quantity(line.received, line.unit)}
                <Detail>
                  {order.status === 'CLOSED' &&
                    line.received < line.quantity &&
                    t.orders.short(format.quantity(line.quantity - line.received, line.unit))}
                </Detail>
                <Detail>{line.returned > 0 && t.orders.returned(format.quantity(line.returned, line.unit))}</Detail>
                <Detail>
                  {line.received > 0 &&
                    line.outstanding > 0 &&
                    t.orders.outstanding(format.quantity(line.outstanding, line.unit))}
                </Detail>
              </>
            ),
          },
          {
            title: t.stock.unitCost,
            numeric: true,
            from: 'xs',
            cell: (line) => <LineCost order={order} {...line} />,
          },
          { title: t.orders.amount, numeric: true, cell: (line) => format.moneyIn(line.total, order.currency) },
        ]}
      />
      <Divider mt="-sm" color="gray.5" />
      <Group justify="flex-end" gap="xl" px={{ base: 6, sm: 'xs' }}>
        <Text fw={650}>{t.orders.total}</Text>
        <Text fw={650}>{format.moneyIn(order.total, order.currency)}</Text>
      </Group>
      {order.notes && <Facts columns={1} facts={[[t.common.notes, order.notes]]} />}
    </Panel>
  );
}

function Addressee({ order }: { order: Order }) {
  const format = useFormats();
  // A deleted supplier has no address any more. The order still has its name.
  const { data: supplier } = useSupplier(order.supplierId);
  const address = [supplier?.contactName, supplier?.address, format.country(supplier?.country), supplier?.email];
  return (
    <>
      <RecordLink list="suppliers" id={order.supplierId} name={order.supplierName} />
      <div>{address.filter(Boolean).join('\n')}</div>
    </>
  );
}

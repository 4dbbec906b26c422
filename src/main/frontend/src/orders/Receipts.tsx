import { Group } from '@mantine/core';
import { queries } from '../api/client';
import type { Order } from '../api/types';
import { FreightButton } from '../corrections/FreightForm';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LabelsButton } from '../labels/LabelsButton';
import { labelsOfReceipts } from '../labels/receiptLabels';
import { DataTable } from '../lists/DataTable';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { LineCost } from './LineCost';
import { deliveryName } from './orderValues';
import { ReturnButton } from './ReturnForm';

export function Receipts({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const receipts = queries.useQuery('get', '/api/purchase-orders/{id}/receipts', {
    params: { path: { id: order.id } },
  });
  return (
    <Panel
      title={t.orders.receipts}
      aside={
        <Group gap="xs" className="screen-only">
          <LabelsButton size="xs" {...labelsOfReceipts(receipts.data?.flatMap(({ lines }) => lines) ?? [])} />
          <ReturnButton order={order} />
          <FreightButton order={order} receipts={receipts.data ?? []} />
        </Group>
      }
    >
      <Loaded query={receipts}>
        {(all) => (
          <DataTable
            label={t.orders.receipts}
            rows={all.flatMap(({ lines, ...receipt }) => lines.map((line) => ({ ...receipt, ...line })))}
            rowKey={(row) => row.entryId}
            columns={[
              {
                title: t.common.date,
                cell: (row) => (
                  <>
                    {format.dayOfInstant(row.receivedAt)}
                    <Detail>{row.deliveryNote}</Detail>
                  </>
                ),
              },
              {
                title: t.items.item,
                cell: (row) => (
                  <>
                    <span className="user-text">{row.itemName}</span>
                    <Detail>{row.allocations.flatMap(({ lot }) => lot ?? []).join(', ')}</Detail>
                  </>
                ),
              },
              {
                title: t.common.quantity,
                numeric: true,
                cell: (row) => (
                  <>
                    {format.quantity(row.quantity, row.unit)}
                    <Detail>{row.returned > 0 && t.orders.returned(format.quantity(row.returned, row.unit))}</Detail>
                  </>
                ),
              },
              {
                title: t.stock.unitCost,
                numeric: true,
                from: 'sm',
                cell: (row) => <LineCost order={order} {...row} />,
              },
              { title: t.orders.bookedValue, numeric: true, from: 'xs', cell: (row) => format.money(row.value) },
            ]}
          />
        )}
      </Loaded>
      {order.landedCosts.length > 0 && (
        <DataTable
          label={t.corrections.landedCost}
          rows={order.landedCosts}
          rowKey={(cost) => cost.revaluationId}
          columns={[
            {
              title: t.corrections.landedCost,
              cell: (cost) => (
                <>
                  <span className="user-text">{cost.note}</span>
                  <Detail>
                    {receipts.data &&
                      receipts.data.length > 1 &&
                      receipts.data
                        .filter(({ id }) => id === cost.receiptId)
                        .map((receipt) => deliveryName(receipt, format))}
                  </Detail>
                </>
              ),
            },
            { title: t.common.date, cell: (cost) => format.dayOfInstant(cost.createdAt) },
            { title: t.orders.amount, numeric: true, cell: (cost) => format.money(cost.amount) },
          ]}
        />
      )}
    </Panel>
  );
}

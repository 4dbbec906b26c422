import { queries } from '../api/client';
import type { Item, Order } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Panel } from '../ui/Panel';
import { useOrderColumns } from './useOrderColumns';

/** The open orders that have this item. */
export function OnOrder({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const { number, supplier, status, expectedOn } = useOrderColumns();
  const query = { itemId: item.id, open: true, size: 100, sort: ['expectedOn,asc'] };
  const outstanding = (order: Order) => order.lines.find((line) => line.itemId === item.id)?.outstanding;
  return (
    <Panel title={t.reorder.onOrder}>
      <Loaded query={queries.useQuery('get', '/api/purchase-orders', { params: { query } })}>
        {(page) => (
          <DataTable
            label={t.reorder.onOrder}
            rows={page.content.filter(outstanding)}
            rowKey={(order) => order.id}
            columns={[
              number,
              supplier,
              status,
              expectedOn,
              {
                title: t.common.quantity,
                numeric: true,
                cell: (order) => format.quantity(outstanding(order), item.unit),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

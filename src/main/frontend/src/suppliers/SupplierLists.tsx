import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { ItemTable } from '../items/ItemTable';
import { ExportMenu } from '../lists/ExportMenu';
import { activeUnlessAsked, InactiveFilter } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { OfferTable } from '../offers/OfferTable';
import { OrderTable } from '../orders/OrderTable';
import { LinkTabs } from '../ui/LinkTabs';
import { Panel } from '../ui/Panel';

/** A supplier's items, orders and, if it has any, offers. */
export function SupplierLists({ supplierId }: { supplierId: string }) {
  const t = useTexts();
  const list = useListParams();
  const tab = list.oneOf('tab', { orders: true, offers: true }) ?? 'items';
  const filter = { supplierId };
  const ofItems = { ...filter, active: activeUnlessAsked(list) };
  const hasOffers = Boolean(
    queries.useQuery('get', '/api/offers', { params: { query: { ...filter, size: 1 } } }).data?.totalElements,
  );

  return (
    <Panel>
      <LinkTabs
        label={t.suppliers.supplier}
        tabs={[
          { to: '?', label: t.items.title, current: tab === 'items' },
          { to: '?tab=orders', label: t.orders.title, current: tab === 'orders' },
          ...(hasOffers ? [{ to: '?tab=offers', label: t.offers.title, current: tab === 'offers' }] : []),
        ]}
        aside={<ExportMenu list={tab} filter={tab === 'items' ? ofItems : filter} size="xs" />}
      />
      {tab === 'items' && (
        <>
          <InactiveFilter list={list} />
          <ItemTable list={list} filter={ofItems} />
        </>
      )}
      {tab === 'orders' && <OrderTable list={list} filter={filter} />}
      {tab === 'offers' && <OfferTable list={list} supplierId={supplierId} />}
    </Panel>
  );
}

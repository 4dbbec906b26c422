import { Badge } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { RecordLink } from '../ui/RecordLink';

/** A supplier's price list. An offer is changed on its item's page. */
export function OfferTable({ list, supplierId }: { list: ListParams; supplierId: string }) {
  const t = useTexts();
  const format = useFormats();
  const offers = queries.useQuery(
    'get',
    '/api/offers',
    { params: { query: { supplierId, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  return (
    <PagedTable
      label={t.offers.title}
      query={offers}
      list={list}
      rowKey={(offer) => offer.id}
      empty={t.offers.none}
      columns={[
        {
          title: t.items.item,
          sort: 'itemName',
          cell: (offer) => (
            <>
              <RecordLink list="items" id={offer.itemId} name={offer.itemName} detail={offer.sku} />
              {offer.preferred && <Badge color="brand">{t.offers.preferred}</Badge>}
            </>
          ),
        },
        { title: t.offers.supplierSku, sort: 'supplierSku', from: 'xs', cell: (offer) => offer.supplierSku },
        {
          title: t.offers.packSize,
          numeric: true,
          from: 'sm',
          cell: (offer) => format.quantity(offer.packSize, offer.unit),
        },
        {
          title: t.offers.minimumOrder,
          numeric: true,
          from: 'md',
          cell: (offer) => format.quantity(offer.minimumOrder, offer.unit),
        },
        {
          title: t.stock.unitCost,
          sort: 'unitCost',
          numeric: true,
          cell: (offer) => format.unitCostIn(offer.unitCost, offer.currency),
        },
      ]}
    />
  );
}

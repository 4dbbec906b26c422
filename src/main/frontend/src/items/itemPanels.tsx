import { Group } from '@mantine/core';
import { queries } from '../api/client';
import type { Item } from '../api/types';
import { ChartPanel } from '../charts/ChartPanel';
import { useOwnFacts } from '../fields/ownFields';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { OfferButton } from '../offers/OfferForm';
import { useLocationPath } from '../places/placeQueries';
import { useTwelveMonths } from '../reports/useTwelveMonths';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';
import { dailyPrices } from './dailyPrices';
import { MergeItemButton } from './MergeItem';

export function ItemDetails({ item }: { item: Item }) {
  const pathOf = useLocationPath();
  const own = useOwnFacts('ITEM', item);
  const t = useTexts();
  const format = useFormats();
  return (
    <Panel
      title={t.common.details}
      aside={
        <Group gap="xs" className="screen-only">
          {item.kind !== 'KIT' && <OfferButton item={item} />}
          <MergeItemButton item={item} />
        </Group>
      }
    >
      <Facts
        facts={[
          [
            t.suppliers.supplier,
            item.supplierId && <RecordLink list="suppliers" id={item.supplierId} name={item.supplierName ?? ''} />,
          ],
          [t.items.category, item.category],
          [t.items.sku, item.sku],
          [t.items.barcode, item.barcode],
          [
            t.codes.title,
            item.codes
              .map(({ code, quantity }) => (quantity ? `${code} (${format.quantity(quantity, item.unit)})` : code))
              .join(', ') || null,
          ],
          [t.places.home, pathOf(item.homeLocationId)],
          [t.places.tracking, item.tracking === 'NONE' ? null : t.places.trackings[item.tracking]],
          [t.items.minimum, format.quantity(item.minimumQuantity, item.unit)],
          [t.items.maximum, format.quantity(item.maximumQuantity, item.unit)],
          [t.reorder.level, item.serviceLevel == null ? null : format.level(item.serviceLevel)],
          [t.reorder.onOrder, item.onOrder ? format.quantity(item.onOrder, item.unit) : null],
          [t.items.sellingPrice, item.sellingPrice == null ? null : format.money(item.sellingPrice)],
          ...own,
          [t.stock.lastCounted, item.lastCountedAt && format.dayOfInstant(item.lastCountedAt)],
          [t.common.created, format.dayOfInstant(item.createdAt)],
          [t.common.updated, format.instant(item.updatedAt)],
          [t.common.notes, item.notes],
        ]}
      />
    </Panel>
  );
}

export function PriceTrend({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const query = { ...useTwelveMonths(), itemId: item.id };
  return (
    <ChartPanel
      title={t.items.priceTrend}
      note={t.common.twelveMonths}
      kind="steps"
      height={200}
      query={queries.useQuery('get', '/api/analytics/price-trend', { params: { query } })}
      pointsOf={(changes) =>
        dailyPrices(changes, query.end).map(({ day, price }) => ({ label: format.day(day), price }))
      }
      series={[{ name: 'price', label: t.items.price }]}
      formatValue={format.unitCost}
    />
  );
}

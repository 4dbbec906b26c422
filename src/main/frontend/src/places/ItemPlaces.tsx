import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import { useListParams } from '../lists/useListParams';
import { CustomerOrderTable } from '../selling/CustomerOrderTable';
import { Panel } from '../ui/Panel';
import { usePlaceUsage } from './placeQueries';
import { StockTable } from './StockTable';

/** Where an item lies, and whom it is promised to. */
export function ItemPlaces({ item }: { item: Item }) {
  const t = useTexts();
  const stock = useListParams('expiresOn,asc', 'stock.');
  const reservations = useListParams('createdAt,asc', 'reservations.');
  const { locations } = usePlaceUsage();

  return (
    <>
      {(locations || item.tracking !== 'NONE') && (
        <Panel title={t.places.whereItLies}>
          <StockTable list={stock} filter={{ itemId: item.id }} />
        </Panel>
      )}
      {item.reserved > 0 && (
        <Panel title={t.reservations.title}>
          <CustomerOrderTable list={reservations} filter={{ itemId: item.id, status: 'OPEN' }} />
        </Panel>
      )}
    </>
  );
}

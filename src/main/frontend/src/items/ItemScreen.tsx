import { Badge, SimpleGrid } from '@mantine/core';
import { useParams } from 'react-router';
import { api, queries } from '../api/client';
import type { Item } from '../api/types';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LabelsButton } from '../labels/LabelsButton';
import { ItemOffers } from '../offers/ItemOffers';
import { OnOrder } from '../orders/OnOrder';
import { ItemPlaces } from '../places/ItemPlaces';
import { usePlaceUsage } from '../places/placeQueries';
import { ReserveButton } from '../places/reservationForms';
import { DemandChart } from '../reorder/DemandChart';
import { PastSales } from '../reorder/PastSales';
import { BookButton } from '../stock/BookingForm';
import { CountButton } from '../stock/CountForm';
import { Figures } from '../ui/Figures';
import { Screen } from '../ui/Screen';
import { EditItemButton } from './ItemForm';
import { ItemHistory } from './ItemHistory';
import { ItemDetails, PriceTrend } from './itemPanels';
import { Layers } from './Layers';
import { isLow, pricedPer } from './useItemColumns';

export function ItemScreen() {
  const { id = '' } = useParams();
  return (
    <LoadedRecord query={queries.useQuery('get', '/api/inventory/{id}', { params: { path: { id } } })} list="/items">
      {(item) => <ItemPage key={item.id} item={item} />}
    </LoadedRecord>
  );
}

function ItemPage({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const usage = usePlaceUsage();

  return (
    <Screen
      title={item.name}
      parent={{ to: '/items', label: t.items.title }}
      badges={
        item.active ? (
          isLow(item) && <Badge color="red">{t.items.belowMinimum}</Badge>
        ) : (
          <Badge color="gray">{t.common.inactive}</Badge>
        )
      }
      actions={
        <>
          <BookButton item={item} />
          <CountButton items={[item]} label={t.stock.count} />
          {usage.any && <ReserveButton item={item} />}
          <LabelsButton count={1} records={{ itemIds: [item.id] }} />
          <EditItemButton item={item} />
          <DeleteButton
            name={item.name}
            list="/items"
            send={(attempt) => api.DELETE('/api/inventory/{id}', { params: { ...attempt, path: { id: item.id } } })}
          />
        </>
      }
    >
      <Figures
        figures={[
          {
            label: t.items.onHand,
            value: format.quantity(item.quantity, item.unit),
            alarming: isLow(item),
            note:
              item.available === item.quantity
                ? undefined
                : t.reservations.available(format.quantity(item.available, item.unit)),
          },
          { label: t.items.stockValue, value: format.money(item.stockValue) },
          { label: t.items.averageCost, value: format.unitCost(item.averageCost) },
          { label: t.items.purchasePrice, value: format.money(item.price), note: t.items.per(pricedPer(item, format)) },
        ]}
      />
      <ItemPlaces item={item} />
      {item.onOrder > 0 && <OnOrder item={item} />}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <ItemDetails item={item} />
        <PriceTrend item={item} />
      </SimpleGrid>
      <ItemOffers item={item} />
      <DemandChart item={item} />
      <PastSales itemId={item.id} />
      {item.costing === 'FIFO' && <Layers item={item} />}
      <ItemHistory item={item} />
      <RecordChanges id={item.id} />
    </Screen>
  );
}

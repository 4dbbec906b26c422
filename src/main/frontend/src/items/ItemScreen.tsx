import { Badge, SimpleGrid } from '@mantine/core';
import { useParams } from 'react-router';
import { api, queries } from '../api/client';
import type { Item } from '../api/types';
import { Attachments } from '../attachments/Attachments';
import { Picture } from '../attachments/Picture';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LabelsButton } from '../labels/LabelsButton';
import { BuildButton } from '../making/BuildForm';
import { ItemMaking } from '../making/ItemMaking';
import { useRecipe } from '../making/recipeQueries';
import { ItemOffers } from '../offers/ItemOffers';
import { OnOrder } from '../orders/OnOrder';
import { ItemPlaces } from '../places/ItemPlaces';
import { usePlaceUsage } from '../places/placeQueries';
import { DemandChart } from '../reorder/DemandChart';
import { PastSales } from '../reorder/PastSales';
import { ReserveButton } from '../selling/CustomerOrderForm';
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
  const isKit = item.kind === 'KIT';
  const recipe = useRecipe(item.id, usage.making).data;
  const sellingPrice = { label: t.items.sellingPrice, value: format.money(item.sellingPrice) };

  return (
    <Screen
      title={item.name}
      picture={<Picture id={item.imageId} size={64} />}
      parent={{ to: '/items', label: t.items.title }}
      badges={
        <>
          {item.kind !== 'BOUGHT' && <Badge color="blue">{t.making.badges[item.kind]}</Badge>}
          {isLow(item) && <Badge color="red">{t.items.belowMinimum}</Badge>}
          {!item.active && <Badge color="gray">{t.common.inactive}</Badge>}
        </>
      }
      actions={
        <>
          <BookButton item={item} />
          {!isKit && (item.kind === 'MADE' || recipe) && <BuildButton itemId={item.id} variant="filled" />}
          {!isKit && <CountButton items={[item]} label={t.stock.count} />}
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
        figures={
          isKit
            ? [{ label: t.making.available, value: format.quantity(item.available, item.unit) }, sellingPrice]
            : [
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
                item.price == null
                  ? sellingPrice
                  : {
                      label: t.items.purchasePrice,
                      value: format.money(item.price),
                      note: t.items.per(pricedPer(item, format)),
                    },
              ]
        }
      />
      <ItemMaking item={item} />
      {!isKit && <ItemPlaces item={item} />}
      {item.onOrder > 0 && <OnOrder item={item} />}
      <SimpleGrid cols={{ base: 1, md: item.price == null ? 1 : 2 }}>
        <ItemDetails item={item} />
        {item.price != null && <PriceTrend item={item} />}
      </SimpleGrid>
      <ItemOffers item={item} />
      {!isKit && <DemandChart item={item} />}
      <PastSales itemId={item.id} />
      {!isKit && item.costing === 'FIFO' && <Layers item={item} />}
      <ItemHistory item={item} />
      <Attachments owner="inventory" id={item.id} />
      <RecordChanges id={item.id} />
    </Screen>
  );
}

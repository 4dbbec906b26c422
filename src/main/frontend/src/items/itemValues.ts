import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { withOwnGathered } from '../fields/ownFields';
import { typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';
import { revaluingIf } from '../stock/useBookingDay';

export function itemValues(item: Partial<Item>, format: Formats) {
  return {
    version: item.version,
    name: item.name ?? '',
    supplierId: item.supplierId ?? '',
    kind: (item.kind ?? 'BOUGHT') as string,
    price: item.price == null ? '' : format.editable(item.price),
    sku: item.sku ?? '',
    barcode: item.barcode ?? '',
    codes: (item.codes ?? []).map(({ code, quantity }) => ({ code, quantity: format.editableQuantity(quantity) })),
    category: item.category ?? '',
    minimumQuantity: format.editableQuantity(item.minimumQuantity),
    maximumQuantity: format.editableQuantity(item.maximumQuantity),
    quantity: '',
    notes: item.notes ?? '',
    unit: item.unit ?? '',
    decimals: String(item.decimals ?? 0),
    pricePer: String(item.pricePer ?? 1),
    sellingPrice: item.sellingPrice == null ? '' : format.editable(item.sellingPrice),
    costing: (item.costing ?? '') as string,
    tracking: (item.tracking ?? 'NONE') as string,
    homeLocationId: item.homeLocationId ?? '',
    serviceLevel: String(item.serviceLevel ?? ''),
    active: item.active ?? true,
  };
}

export function fetchItem(id: string) {
  return bodyOf(api.GET('/api/inventory/{id}', { params: { path: { id } } }));
}

export type ItemValues = ReturnType<typeof itemValues>;

export const recosts = (item: Item | undefined, values: ItemValues) =>
  item !== undefined && item.costing !== values.costing;

export async function saveItem(item: Item | undefined, values: ItemValues, attempt: Attempt, moveHistory?: true) {
  const id = item?.id;
  const params = revaluingIf(recosts(item, values), attempt);
  const body = unchecked<Schemas['ItemRequest']>({
    ...(await withOwnGathered('ITEM', values)),
    price: typedNumber(values.price),
    codes: values.codes.map(({ code, quantity }) => ({ code, quantity: typedNumber(quantity) })),
    serviceLevel: values.serviceLevel || null,
    sellingPrice: typedNumber(values.sellingPrice),
    minimumQuantity: typedNumber(values.minimumQuantity),
    maximumQuantity: typedNumber(values.maximumQuantity),
    // An edit leaves the quantity out, which keeps it. Stock changes by booking or counting.
    quantity: id || values.kind === 'KIT' ? undefined : typedNumber(values.quantity),
  });
  return bodyOf(
    id
      ? api.PUT('/api/inventory/{id}', {
          params: { ...params, query: { ...params.query, moveHistory }, path: { id } },
          body,
        })
      : api.POST('/api/inventory', { params: attempt, body }),
  );
}

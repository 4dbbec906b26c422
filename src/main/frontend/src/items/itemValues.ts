import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';

export function itemValues(item: Partial<Item>, format: Formats) {
  return {
    version: item.version,
    name: item.name ?? '',
    supplierId: item.supplierId ?? '',
    price: item.price === undefined ? '' : format.editable(item.price),
    sku: item.sku ?? '',
    barcode: item.barcode ?? '',
    category: item.category ?? '',
    minimumQuantity: String(item.minimumQuantity ?? ''),
    maximumQuantity: String(item.maximumQuantity ?? ''),
    quantity: '',
    notes: item.notes ?? '',
  };
}

export function fetchItem(id: string) {
  return bodyOf(api.GET('/api/inventory/{id}', { params: { path: { id } } }));
}

export function saveItem(id: string | undefined, values: ReturnType<typeof itemValues>, attempt: Attempt) {
  const body = unchecked<Schemas['ItemRequest']>({
    ...values,
    price: typedNumber(values.price),
    minimumQuantity: typedNumber(values.minimumQuantity),
    maximumQuantity: typedNumber(values.maximumQuantity),
    // An edit leaves the quantity out, which keeps it. Stock changes by booking or counting.
    quantity: id ? undefined : typedNumber(values.quantity),
  });
  return bodyOf(
    id
      ? api.PUT('/api/inventory/{id}', { params: { ...attempt, path: { id } }, body })
      : api.POST('/api/inventory', { params: attempt, body }),
  );
}

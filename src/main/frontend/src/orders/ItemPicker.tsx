import type { TextInputProps } from '@mantine/core';
import { queries } from '../api/client';
import type { OrderLine } from '../api/types';
import type { Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { lineValues, type LineValues } from './orderValues';
import { ItemCombobox, OFFERED, useSearchText } from '../items/ItemCombobox';

interface Props extends Pick<TextInputProps, 'id' | 'error'> {
  supplierId: string;
  except: string[];
  onPick: (choice: Choice) => void;
}

export type Choice = Pick<
  OrderLine,
  'itemId' | 'itemName' | 'sku' | 'unit' | 'unitCost' | 'pricePer' | 'packName' | 'packSize'
> & { currency?: string };

/** Finds one of a supplier's items on the server, however many there are, or one that it has an offer for. */
export function ItemPicker({ supplierId, except, onPick, ...input }: Props) {
  const t = useTexts();
  const search = useSearchText();
  const name = search.asked;
  const query = { supplierId, q: name, active: true, size: OFFERED + except.length };
  const found = queries.useQuery('get', '/api/inventory/search', { params: { query } }, { enabled: supplierId !== '' });
  const offers = queries.useQuery(
    'get',
    '/api/offers',
    { params: { query: { supplierId, q: name, size: query.size } } },
    { enabled: supplierId !== '' },
  );
  const own =
    found.data?.content
      .filter(({ kind }) => kind !== 'KIT')
      .map((item) => ({
        ...item,
        itemId: item.id,
        itemName: item.name,
        unitCost: (item.price ?? 0) / item.pricePer,
      })) ?? [];
  const byItem = new Map<string, Choice>(
    [...own, ...(offers.data?.content ?? [])].map((choice) => [choice.itemId, choice]),
  );
  const offered = [...byItem.values()].filter((choice) => !except.includes(choice.itemId));

  return (
    <ItemCombobox
      label={t.orders.addItem}
      placeholder={supplierId ? t.items.searchHint : t.orders.supplierFirst}
      disabled={!supplierId}
      search={search}
      query={found}
      offered={offered}
      onPick={onPick}
      {...input}
    />
  );
}

/** The cost stays empty, so that the server finds the price break. */
export function newLine(choice: Choice, sameCurrency: boolean, format: Formats): LineValues {
  const line = lineValues({ ...choice, quantity: 1, tracking: 'NONE' }, format);
  return {
    ...line,
    unitCost: '',
    usualCost: sameCurrency ? line.usualCost : undefined,
    inPacks: line.pack !== undefined,
  };
}

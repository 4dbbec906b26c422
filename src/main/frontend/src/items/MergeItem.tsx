import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, bodyOf, queries } from '../api/client';
import { type Attempt, DRY_RUN } from '../api/attempt';
import type { Item } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { MergePreview } from '../ui/MergePreview';
import { AnyItemPicker } from './ItemCombobox';

export function MergeItemButton({ item }: { item: Item }) {
  return (
    <DialogButton label={useTexts().merge.action} needs="ADMIN" size="xs" width="md">
      <MergeItemForm item={item} />
    </DialogButton>
  );
}

function MergeItemForm({ item }: { item: Item }) {
  const t = useTexts();
  const [duplicate, setDuplicate] = useState<Item>();
  const send = (attempt: Attempt) =>
    bodyOf(
      api.POST('/api/inventory/{id}/merge', {
        params: { ...attempt, path: { id: item.id } },
        body: { fromId: duplicate?.id ?? '' },
      }),
    );
  const form = useDialogForm({
    initial: {},
    send: (_, attempt) => send(attempt),
    notice: () => t.merge.done(item.name),
  });
  const after = useQuery({
    queryKey: ['merging', item.id, duplicate?.id],
    queryFn: () => send(DRY_RUN),
    enabled: duplicate !== undefined,
    staleTime: 'static',
    gcTime: 0,
  });

  return (
    <DialogForm form={form} submitLabel={t.merge.submit} destructive waiting={!after.data}>
      <Text size="sm" className="user-text">
        {t.merge.hint(item.name)}
      </Text>
      <AnyItemPicker label={t.merge.duplicate} all except={[item.id]} onPick={setDuplicate} />
      {duplicate && <Loaded query={after}>{(survivor) => <Moving duplicate={duplicate} survivor={survivor} />}</Loaded>}
    </DialogForm>
  );
}

function Moving({ duplicate, survivor }: { duplicate: Item; survivor: Item }) {
  const t = useTexts();
  const format = useFormats();
  const query = { itemId: duplicate.id, size: 1 };
  const offers = queries.useQuery('get', '/api/offers', { params: { query } }).data;
  const orders = queries.useQuery('get', '/api/purchase-orders', { params: { query: { ...query, open: true } } }).data;
  const uses = queries.useQuery('get', '/api/inventory/{id}/used-in', {
    params: { path: { id: duplicate.id }, query: { size: 1 } },
  }).data;
  const stockOf = ({ quantity, unit, stockValue }: Item) =>
    `${format.quantity(quantity, unit)} · ${format.money(stockValue)}`;
  const count = (page?: { totalElements: number }) => (page?.totalElements ? format.number(page.totalElements) : null);

  return (
    <MergePreview
      name={duplicate.name}
      rest={[
        t.merge.itemRest,
        (Boolean(uses?.totalElements) || duplicate.reserved > 0) && t.merge.sums,
        duplicate.quantity > 0 && t.merge.inSummary,
      ]
        .filter(Boolean)
        .join(' ')}
      facts={[
        [t.merge.stock, stockOf(duplicate)],
        [t.merge.after, stockOf(survivor)],
        [
          t.merge.codes,
          [duplicate.sku, duplicate.barcode, ...duplicate.codes.map(({ code }) => code)].filter(Boolean).join(', '),
        ],
        [t.merge.reserved, duplicate.reserved ? format.quantity(duplicate.reserved, duplicate.unit) : null],
        [t.offers.title, count(offers)],
        [t.merge.openOrders, count(orders)],
        [t.merge.recipes, count(uses)],
      ]}
    />
  );
}

import { ClipboardCheck } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { fetchItem } from '../items/itemValues';
import { ItemLine } from './ItemLine';

export function CountButton({ item }: { item: Item }) {
  const t = useTexts();
  return (
    <DialogButton label={t.stock.count} title={t.stock.countStock} icon={ClipboardCheck} needs="USER">
      <CountForm item={item} />
    </DialogButton>
  );
}

// With `expected`, the server refuses a count that a booking has overtaken.
const countValues = (item: Item) => ({ itemId: item.id, expected: item.quantity, counted: '' });

function CountForm({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: countValues(item),
    send: (values, params) => {
      const count = unchecked<Schemas['Count']>({ ...values, counted: typedNumber(values.counted) });
      return bodyOf(api.POST('/api/stock-counts', { params, body: { counts: [count] } }));
    },
    fieldOf: (path) => path.replace('counts[0].', ''),
    reload: async () => countValues(await fetchItem(item.id)),
    notice: ([entry]) =>
      entry ? t.stock.booked(format.change(entry.change), format.number(entry.quantityAfter)) : t.stock.countAgrees,
  });

  return (
    <DialogForm form={form} submitLabel={t.stock.book}>
      <ItemLine name={item.name} onHand={form.values.expected} />
      <QuantityField
        label={t.stock.counted}
        description={t.stock.countHint}
        required
        data-autofocus
        {...form.field('counted')}
      />
    </DialogForm>
  );
}

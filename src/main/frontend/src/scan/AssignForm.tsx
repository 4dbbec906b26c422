import { Text } from '@mantine/core';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import type { Item, Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber } from '../forms/request';
import { useTexts } from '../i18n/language';
import { ItemFinder } from './ItemFinder';

/** A GTIN becomes the item's barcode and any other code its SKU, unless it has one or the code means several units. */
export function AssignForm({ code, isGtin, onSaved }: { code: string; isGtin: boolean; onSaved: () => void }) {
  const t = useTexts();
  const [item, setItem] = useState<Item>();
  const own = isGtin ? 'barcode' : 'sku';
  const fieldFor = (quantity: string) => (item?.[own] || quantity.trim() ? 'codes' : own);
  const form = useDialogForm({
    initial: { quantity: '' },
    send: ({ quantity }, attempt) => {
      const { id = '', version, name, supplierId, price, codes = [] } = item ?? {};
      const field = fieldFor(quantity);
      const value = field === 'codes' ? [...codes, { code, quantity: typedNumber(quantity) }] : code;
      return bodyOf(
        api.PUT('/api/inventory/{id}', {
          params: { ...attempt, path: { id } },
          body: { version, name, supplierId, price, [field]: value } as Schemas['ItemRequest'],
        }),
      );
    },
    fieldOf: (path) => path.replace(/^codes\[\d+]\./, ''),
    notice: (saved) => t.common.saved(saved.name),
    onSaved,
  });
  return (
    <DialogForm form={form} waiting={!item}>
      <ItemFinder label={t.scan.whichItem} onPick={setItem} />
      {item && (
        <>
          <Text size="sm" className="user-text">
            {t.scan.becomes[fieldFor(form.values.quantity)](code, item.name)}
          </Text>
          <QuantityField label={t.codes.quantity} placeholder="1" unit={item.unit} {...form.field('quantity')} />
        </>
      )}
    </DialogForm>
  );
}
